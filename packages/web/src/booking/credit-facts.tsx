import type { CreditView } from '@manzil/rules/contracts';
import { Fact, Facts, Meter } from '@manzil/ui';
import type { ReactNode } from 'react';
import { useFormat } from '../client/me.ts';

export function CreditFacts({ credit }: { credit: CreditView }): ReactNode {
  const format = useFormat();
  if (credit.limit === 0) {
    return (
      <>
        <p className="text-quiet">
          No credit is agreed, so a booking needs its deposit before it is confirmed.
        </p>
        <Facts>
          <Fact label="Unpaid on approved bookings">{format.money(credit.used)}</Fact>
        </Facts>
      </>
    );
  }
  return (
    <>
      <Meter max={credit.limit} value={credit.used} />
      <Facts>
        <Fact label="Limit">{format.money(credit.limit)}</Fact>
        <Fact label="Used">{format.money(credit.used)}</Fact>
        <Fact label={credit.left < 0 ? 'Over the limit' : 'Left'} total>
          {format.money(Math.abs(credit.left))}
        </Fact>
      </Facts>
      <p className="text-quiet text-xs">
        Credit is used by whatever is unpaid on bookings that finance has approved.
      </p>
    </>
  );
}
