import type { Prisma } from '@manzil/db';
import { fromUtcMidnight, RECEIPT_METHOD_LABELS, RECEIPT_STATUS_LABELS, sum } from '@manzil/rules';
import type { FileView, Page, PaymentView, ReceiptQuery, ReceiptView } from '@manzil/rules/contracts';
import {
  between,
  type Context,
  containing,
  exportList,
  mapPage,
  NEWEST_FIRST,
  OLDEST_FIRST,
  type Order,
  reachOf,
  read,
  readPage,
  type Tx,
} from '../kernel/index.ts';
import { PARTY_REF, partiesMatching } from '../parties/index.ts';

const WITH_ALLOCATIONS = { allocations: { select: { amount: true } } } as const;

const FOR_STAFF = {
  ...WITH_ALLOCATIONS,
  payer: PARTY_REF,
  booking: { select: { id: true, number: true } },
  recordedBy: { select: { name: true } },
  decidedBy: { select: { name: true } },
} as const satisfies Prisma.ReceiptInclude;

function toPaymentView(
  tx: Tx,
  receipt: Prisma.ReceiptGetPayload<{ include: typeof WITH_ALLOCATIONS }>,
): PaymentView {
  const { id, number, status, method, reference } = receipt;
  const amount = Number(receipt.amount);
  const allocated = sum(receipt.allocations.map((allocation) => Number(allocation.amount)));
  return {
    id,
    number,
    status,
    method,
    reference,
    amount,
    currency: tx.agency.currency,
    onAccount: status === 'verified' ? amount - allocated : 0,
    receivedOn: fromUtcMidnight(receipt.receivedOn),
  };
}

function toReceiptView(
  tx: Tx,
  receipt: Prisma.ReceiptGetPayload<{ include: typeof FOR_STAFF }>,
): ReceiptView {
  return {
    ...receipt,
    ...toPaymentView(tx, receipt),
    recordedBy: receipt.recordedBy.name,
    recordedByMe: receipt.recordedById === tx.actor.id,
    decidedBy: receipt.decidedBy?.name ?? null,
  };
}

export async function receiptsOfBooking(tx: Tx, bookingId: string): Promise<ReceiptView[]> {
  const receipts = await tx.db.receipt.findMany({
    where: { bookingId },
    include: FOR_STAFF,
    orderBy: { id: 'asc' },
  });
  return receipts.map((receipt) => toReceiptView(tx, receipt));
}

/** For a portal. A rejected receipt was the office's own mistake, so it is left out. */
export async function paymentsOfBooking(tx: Tx, bookingId: string): Promise<PaymentView[]> {
  const receipts = await tx.db.receipt.findMany({
    where: { bookingId, status: { not: 'rejected' } },
    include: WITH_ALLOCATIONS,
    orderBy: { id: 'asc' },
  });
  return receipts.map((receipt) => toPaymentView(tx, receipt));
}

const ORDERS = {
  newest: NEWEST_FIRST,
  oldest: OLDEST_FIRST,
  largest: { direction: 'desc', by: { path: 'amount', kind: 'amount' } },
} satisfies Record<string, Order>;

function matching(tx: Tx, search: string): Prisma.ReceiptWhereInput[] {
  const text = containing(search);
  return [
    { number: text },
    { reference: text },
    { booking: { number: text } },
    { payer: partiesMatching(tx, search) },
  ];
}

export function listReceipts(ctx: Context, query: ReceiptQuery): Promise<Page<ReceiptView>> {
  return read(ctx, async (tx) => {
    const receipts = await readPage(query, ORDERS[query.sort ?? 'newest'], ({ after, ...window }) =>
      tx.db.receipt.findMany({
        where: {
          AND: [after],
          booking: reachOf(tx, 'booking'),
          status: query.status,
          method: query.method,
          receivedOn: between(query),
          OR: query.search ? matching(tx, query.search) : undefined,
        },
        include: FOR_STAFF,
        ...window,
      }),
    );
    return mapPage(receipts, (receipt) => toReceiptView(tx, receipt));
  });
}

export function countReceiptsToVerify(ctx: Context): Promise<{ size: number }> {
  return read(ctx, async (tx) => ({
    size: await tx.db.receipt.count({ where: { status: 'pending', booking: reachOf(tx, 'booking') } }),
  }));
}

export function exportReceipts(ctx: Context, filter: ReceiptQuery): Promise<FileView> {
  return exportList(ctx, {
    title: 'Receipts',
    action: 'receipts.export',
    list: (paging) => listReceipts(ctx, { ...filter, ...paging }),
    columns: [
      { header: 'Number', text: (receipt) => receipt.number },
      { header: 'Status', text: (receipt) => RECEIPT_STATUS_LABELS[receipt.status] },
      { header: 'Received', date: (receipt) => receipt.receivedOn },
      { header: 'From', text: (receipt) => receipt.payer.name },
      { header: 'Booking', text: (receipt) => receipt.booking.number },
      { header: 'Method', text: (receipt) => RECEIPT_METHOD_LABELS[receipt.method] },
      { header: 'Reference', text: (receipt) => receipt.reference },
      { header: 'Amount', money: (receipt) => receipt.amount },
      { header: 'Recorded by', text: (receipt) => receipt.recordedBy },
      { header: 'Checked by', text: (receipt) => receipt.decidedBy },
    ],
  });
}
