import type { BookingMoney } from '@manzil/rules/contracts';
import { buttonClass, Fact, Facts } from '@manzil/ui';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormat } from '../client/me.ts';

/** Goes inside Facts. */
export function TotalFacts({
  totals,
}: {
  totals: Pick<BookingMoney, 'value' | 'taxLines' | 'total'>;
}): ReactNode {
  const format = useFormat();
  return (
    <>
      {totals.taxLines.length > 0 && <Fact label="Before tax">{format.money(totals.value)}</Fact>}
      {totals.taxLines.map(({ label, amount }) => (
        <Fact key={label} label={label}>
          {format.money(amount)}
        </Fact>
      ))}
      <Fact label="Total" total={totals.taxLines.length > 0}>
        {format.money(totals.total)}
      </Fact>
    </>
  );
}

export function MoneyFacts({ money }: { money: BookingMoney }): ReactNode {
  const format = useFormat();
  return (
    <Facts>
      <TotalFacts totals={money} />
      <Fact label="Paid">{format.money(money.paid)}</Fact>
      <Fact label={money.balance < 0 ? 'Held for the payer' : 'Balance'} total>
        {format.money(Math.abs(money.balance))}
      </Fact>
    </Facts>
  );
}

export function Balance({ amount }: { amount: number }): ReactNode {
  const format = useFormat();
  return amount < 0 ? `${format.money(-amount)} held` : format.money(amount);
}

export function PaperLink({
  kind,
  paper,
}: {
  kind: 'invoices' | 'receipts';
  paper: { id: string; number: string | null };
}): ReactNode {
  if (!paper.number) return null;
  return (
    <a
      href={`/papers/${kind}/${paper.id}`}
      aria-label={`PDF of ${paper.number}`}
      className={buttonClass({ size: 'small' })}
    >
      <Download />
      PDF
    </a>
  );
}
