'use client';

import { isSameName, keysOf, PASSPORT_OUTCOMES, SEX_LABELS } from '@manzil/rules';
import type { CustomerSummary, PassportMatchView } from '@manzil/rules/contracts';
import { Button, Card, Empty, Fact, Facts, Page } from '@manzil/ui';
import { api, ConfirmDialog, PAGING, Paged, useFormat } from '@manzil/web';
import { type ReactNode, useState } from 'react';
import { PartyLink } from '#components/permitted.tsx';

type Outcome = keyof typeof PASSPORT_OUTCOMES;

const CONSEQUENCES: Record<Outcome, string> = {
  same_person:
    'The two records count as one person from now on. The portal keeps its own record, and sees nothing of the other.',
  typed_is_wrong:
    'The passport is removed from the new entry. Send its booking back to ask for the right number.',
  on_file_is_wrong: 'The passport is removed from the record on file, and becomes the new entry’s.',
};

function differences({ typed, onFile }: PassportMatchView): string[] {
  if (!onFile) return [];
  return [
    !isSameName(typed.name, onFile.name) && `The names differ: ${typed.name} and ${onFile.name}.`,
    typed.birthDate !== onFile.birthDate && 'The dates of birth differ.',
    typed.sex !== onFile.sex && 'The sexes differ.',
  ].filter((difference) => difference !== false);
}

function Side({ heading, customer }: { heading: string; customer: CustomerSummary | null }): ReactNode {
  const format = useFormat();
  return (
    <div className="space-y-2 rounded-lg bg-sunken p-3">
      <h3 className="font-semibold">{heading}</h3>
      {customer ? (
        <Facts>
          <Fact label="Name">
            <PartyLink party={{ ...customer, kind: 'customer' }} />
          </Fact>
          <Fact label="Born">{customer.birthDate && format.date(customer.birthDate)}</Fact>
          <Fact label="Sex">{customer.sex && SEX_LABELS[customer.sex]}</Fact>
          <Fact label="Came through">{customer.agent?.name ?? 'Direct'}</Fact>
        </Facts>
      ) : (
        <p className="text-quiet">That passport has since been removed, so nothing clashes any more.</p>
      )}
    </div>
  );
}

function Match({ match }: { match: PassportMatchView }): ReactNode {
  const format = useFormat();
  const resolve = api.passports.resolve.useMutation();
  const [outcome, setOutcome] = useState<Outcome>();
  return (
    <Card
      title={`Passport ${match.number}`}
      action={<span className="text-quiet text-xs">Typed {format.instant(match.typedAt)}</span>}
    >
      <div className="grid grid-cols-1 gap-3 sm:grid-cols-2">
        <Side heading="New entry, from a portal" customer={match.typed} />
        <Side heading="Already on file" customer={match.onFile} />
      </div>
      <div className="flex flex-wrap gap-2">
        {keysOf(PASSPORT_OUTCOMES).map((choice) => (
          <Button key={choice} onClick={() => setOutcome(choice)}>
            {PASSPORT_OUTCOMES[choice]}
          </Button>
        ))}
      </div>
      {outcome && (
        <ConfirmDialog
          title={`${PASSPORT_OUTCOMES[outcome]}?`}
          description={`${CONSEQUENCES[outcome]} This cannot be undone.`}
          warnings={outcome === 'same_person' ? differences(match) : []}
          submitLabel="Resolve"
          done="The match is resolved."
          action={() => resolve.mutateAsync({ id: match.id, outcome })}
          onClose={() => setOutcome(undefined)}
        />
      )}
    </Card>
  );
}

export default function PassportQueuePage(): ReactNode {
  const matches = api.passports.matches.useInfiniteQuery({}, PAGING);
  const empty = (
    <Card>
      <Empty title="No passports to resolve">
        One appears here when a portal types a number that is on file for someone else.
      </Empty>
    </Card>
  );
  return (
    <Page
      title="Passport matches"
      subtitle="The portal was not told of the match. Its booking cannot be confirmed until you decide."
    >
      <Paged query={matches} empty={empty}>
        {(rows) => rows.map((match) => <Match key={match.id} match={match} />)}
      </Paged>
    </Page>
  );
}
