import { describePlace } from '@manzil/rules';
import type { PortalQuoteInput, QuoteView } from '@manzil/rules/contracts';
import { Fact, Facts, Notice, TwoLines } from '@manzil/ui';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { describeFailure } from '../client/failures.ts';
import { useFormat } from '../client/me.ts';
import { TotalFacts } from './booking-money.tsx';
import { quotable, type TravellerValues } from './traveller-values.ts';

export interface LiveQuote {
  quote: QuoteView | undefined;
  names: string[];
  problem: string | undefined;
  /** The total on the screen, if it is current and covers everyone. The server refuses to save any other. */
  expectedTotal: number | undefined;
}

/** Asks the server for the price as the form changes. With no `target`, there is nothing to ask yet. */
export function useQuote<Target extends object>(
  target: Target | undefined,
  travellers: readonly TravellerValues[],
  ask: (input: Target & Pick<PortalQuoteInput, 'travellers'>) => Promise<QuoteView>,
): LiveQuote {
  const ready = quotable(travellers);
  const input =
    target && ready.length > 0
      ? { ...target, travellers: ready.map(({ name: _, ...place }) => place) }
      : undefined;
  const query = useQuery({
    queryKey: ['quote', input],
    queryFn: () => (input ? ask(input) : null),
    placeholderData: keepPreviousData,
  });
  const quote = (input && !query.error && query.data) || undefined;
  return {
    quote,
    names: ready.map(({ name }) => name),
    problem: query.error ? describeFailure(query.error).message : undefined,
    expectedTotal: !query.isPlaceholderData && ready.length === travellers.length ? quote?.total : undefined,
  };
}

export function QuoteSummary({ live, panAdvice }: { live: LiveQuote; panAdvice: ReactNode }): ReactNode {
  const format = useFormat();
  const { quote, names, problem } = live;
  if (problem) return <Notice tone="warn">{problem}</Notice>;
  if (!quote)
    return <p className="text-quiet">The price appears once a traveller has a date of birth and a room.</p>;

  const places = quote.places.map((place, index) => ({ ...place, position: index + 1, name: names[index] }));
  return (
    <>
      <ul className="space-y-2 border-b pb-3">
        {places.map((place) => (
          <li key={place.position} className="flex justify-between gap-3">
            <span className="min-w-0">
              <TwoLines second={describePlace(place)}>{place.name}</TwoLines>
            </span>
            <span className="figure">{format.money(place.price)}</span>
          </li>
        ))}
      </ul>
      <div aria-live="polite">
        <Facts>
          <TotalFacts totals={quote} />
          {quote.deposit < quote.total && <Fact label="Deposit">{format.money(quote.deposit)}</Fact>}
        </Facts>
      </div>
      {quote.panMissing && (
        <Notice tone="warn">TCS is at the higher rate because there is no PAN. {panAdvice}</Notice>
      )}
    </>
  );
}
