import { ACCOUNT_TYPE_LABELS, sum, toUtcMidnight } from '@manzil/rules';
import type { FileView, TrialBalanceInput, TrialBalanceView } from '@manzil/rules/contracts';
import { type Context, exportList, read } from '../kernel/index.ts';

/** Every account that has been posted to, even if it has come back to zero. */
export function trialBalance(ctx: Context, input: TrialBalanceInput): Promise<TrialBalanceView> {
  return read(ctx, async (tx) => {
    const asOf = input.asOf ?? tx.today;
    const totals = await tx.db.journalLine.groupBy({
      by: ['accountId'],
      where: { date: { lte: toUtcMidnight(asOf) } },
      _sum: { amount: true },
    });
    const balances = new Map(totals.map((total) => [total.accountId, Number(total._sum.amount)]));
    const accounts = await tx.db.account.findMany({
      where: { id: { in: [...balances.keys()] } },
      select: { id: true, code: true, name: true, type: true },
      orderBy: { code: 'asc' },
    });
    const rows = accounts.map((account) => ({ ...account, balance: balances.get(account.id) ?? 0 }));
    return {
      asOf,
      currency: tx.agency.currency,
      rows,
      totalDebit: sum(rows.map((row) => Math.max(row.balance, 0))),
      totalCredit: sum(rows.map((row) => Math.max(-row.balance, 0))),
    };
  });
}

export async function exportTrialBalance(ctx: Context, input: TrialBalanceInput): Promise<FileView> {
  const { rows, asOf } = await trialBalance(ctx, input);
  return exportList(ctx, {
    title: 'Trial balance',
    action: 'trialBalance.export',
    list: async () => ({ items: rows, nextCursor: null }),
    columns: [
      { header: 'As of', date: () => asOf },
      { header: 'Code', text: (row) => row.code },
      { header: 'Account', text: (row) => row.name },
      { header: 'Group', text: (row) => ACCOUNT_TYPE_LABELS[row.type] },
      { header: 'Debit', money: (row) => (row.balance > 0 ? row.balance : null) },
      { header: 'Credit', money: (row) => (row.balance < 0 ? -row.balance : null) },
    ],
  });
}
