'use client';

import { counted, DEPARTURE_KIND_LABELS } from '@manzil/rules';
import type { OfferView } from '@manzil/rules/contracts';
import { Badge, ButtonLink, Empty, Page } from '@manzil/ui';
import type { ReactNode } from 'react';
import { useFormat } from '../client/me.ts';
import { FilterBar, useChoiceFilter, useSearchFilter } from '../lists/filters.tsx';
import { PAGING, Paged } from '../lists/paged.tsx';
import { usePortal } from './use-portal.ts';

const FEW_PLACES = 10;

export function PlacesLeft({ places }: { places: number }): ReactNode {
  if (places === 0) return <Badge>Full</Badge>;
  return <Badge tone={places < FEW_PLACES ? 'warn' : 'good'}>{counted(places, 'place')} left</Badge>;
}

function Offer({ offer }: { offer: OfferView }): ReactNode {
  const format = useFormat();
  const lowest = Math.min(
    ...offer.prices.filter((price) => price.category === 'adult').map((price) => price.amount),
  );
  return (
    <li className="flex flex-col gap-3 rounded-xl border bg-surface p-4">
      <div className="flex items-center justify-between gap-2 text-quiet text-xs">
        {DEPARTURE_KIND_LABELS[offer.kind]}
        <PlacesLeft places={offer.placesLeft} />
      </div>
      <div>
        <h2 className="font-semibold text-lg leading-snug">{offer.title}</h2>
        <p>{format.trip(offer)}</p>
      </div>
      <p className="line-clamp-3 flex-1 text-quiet">{offer.description}</p>
      <div className="flex items-end justify-between gap-3 border-t pt-3">
        <p>
          <span className="block text-quiet text-xs">An adult, before tax, from</span>
          <span className="figure font-semibold text-lg">{format.money(lowest)}</span>
        </p>
        {offer.placesLeft > 0 && (
          <ButtonLink
            href={`/departures/${offer.id}`}
            prefetch={false}
            variant="primary"
            aria-label={`Book ${offer.title}`}
          >
            Book
          </ButtonLink>
        )}
      </div>
    </li>
  );
}

export function OffersPage(): ReactNode {
  const { portal } = usePortal();
  const search = useSearchFilter('Search departures');
  const kind = useChoiceFilter('kind', 'Kind', DEPARTURE_KIND_LABELS, 'All kinds');
  const offers = portal.departures.list.useInfiniteQuery({ search: search.value, kind: kind.value }, PAGING);
  return (
    <Page title="Departures" subtitle="Open for booking now, soonest first.">
      <FilterBar>
        {search.control}
        {kind.control}
      </FilterBar>
      <Paged
        query={offers}
        filters={[search.value, kind.value]}
        empty={<Empty title="Nothing is on sale just now">Ask the office when the next dates open.</Empty>}
      >
        {(rows) => (
          <ul className="grid grid-cols-1 gap-4 sm:grid-cols-2">
            {rows.map((offer) => (
              <Offer key={offer.id} offer={offer} />
            ))}
          </ul>
        )}
      </Paged>
    </Page>
  );
}
