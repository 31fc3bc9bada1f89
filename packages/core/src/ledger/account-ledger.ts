import type { Prisma } from '@manzil/db';
import { fromUtcMidnight, toUtcMidnight } from '@manzil/rules';
import type { AccountLedgerQuery, AccountLedgerView, FileView, LedgerLine } from '@manzil/rules/contracts';
import { between, type Context, exportList, found, read, readPage, type Tx } from '../kernel/index.ts';
import { LINE_DETAILS } from './entries.ts';

async function balanceOf(tx: Tx, accountId: string, where: Prisma.JournalLineWhereInput): Promise<number> {
  const { _sum } = await tx.db.journalLine.aggregate({
    where: { accountId, ...where },
    _sum: { amount: true },
  });
  return Number(_sum.amount ?? 0);
}

async function readLedger(tx: Tx, query: AccountLedgerQuery): Promise<AccountLedgerView> {
  const account = found(await tx.db.account.findUnique({ where: tx.key(query.id) }), 'account');
  const period = between(query);
  const rows = await readPage(
    query,
    { direction: 'desc', by: { path: 'date', kind: 'date' } },
    ({ after, ...window }) =>
      tx.db.journalLine.findMany({
        where: { AND: [after], accountId: account.id, date: period },
        select: { ...LINE_DETAILS, date: true, entry: true },
        ...window,
      }),
  );

  const opening = query.from
    ? await balanceOf(tx, account.id, { date: { lt: toUtcMidnight(query.from) } })
    : 0;
  const closing = await balanceOf(tx, account.id, { date: { lte: period.lte } });
  const [first] = rows.items;
  let balance = closing;
  if (query.cursor && first) {
    const upToFirst = [{ date: { lt: first.date } }, { date: first.date, id: { lte: first.id } }];
    balance = await balanceOf(tx, account.id, { OR: upToFirst });
  }

  const lines: LedgerLine[] = [];
  for (const row of rows.items) {
    lines.push({
      ...row,
      amount: Number(row.amount),
      entry: { ...row.entry, date: fromUtcMidnight(row.date) },
      balance,
    });
    balance -= Number(row.amount);
  }
  return {
    items: lines,
    nextCursor: rows.nextCursor,
    account,
    currency: tx.agency.currency,
    opening,
    closing,
  };
}

export function accountLedger(ctx: Context, query: AccountLedgerQuery): Promise<AccountLedgerView> {
  return read(ctx, (tx) => readLedger(tx, query), { snapshot: true });
}

export function exportAccountLedger(ctx: Context, filter: AccountLedgerQuery): Promise<FileView> {
  return exportList(ctx, {
    title: 'Account ledger',
    action: 'accounts.exportLedger',
    list: async (paging) => {
      const { items, nextCursor, account } = await accountLedger(ctx, { ...filter, ...paging });
      return { items: items.map((line) => ({ ...line, account })), nextCursor };
    },
    columns: [
      { header: 'Account', text: (line) => `${line.account.code} ${line.account.name}` },
      { header: 'Date', date: (line) => line.entry.date },
      { header: 'Document', text: (line) => line.entry.reference },
      { header: 'Narration', text: (line) => line.entry.narration },
      { header: 'Debit', money: (line) => (line.amount > 0 ? line.amount : null) },
      { header: 'Credit', money: (line) => (line.amount < 0 ? -line.amount : null) },
      { header: 'Balance', money: (line) => line.balance },
    ],
  });
}
