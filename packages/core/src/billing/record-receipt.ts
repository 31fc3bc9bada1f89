import type { Party, Prisma } from '@manzil/db';
import {
  type BookingStatus,
  daysBetween,
  describeStatus,
  formatDate,
  RECEIPT_METHOD_LABELS,
  rateOn,
  takesReceipts,
  toUtcMidnight,
} from '@manzil/rules';
import type { NewReceipt, Saved } from '@manzil/rules/contracts';
import {
  type Context,
  conflict,
  found,
  invalid,
  isInReach,
  newId,
  requireReach,
  type Tx,
  write,
} from '../kernel/index.ts';
import { requireOpenPeriod } from '../ledger/index.ts';
import { lockParty } from '../parties/index.ts';
import { loadTaxRates } from './tax-position.ts';

const NOT_REJECTED = { status: { not: 'rejected' } } as const;

/** A backdated receipt opens an old period and an old number series, so a slip in the year is caught here. */
const OLDEST_RECEIPT_DAYS = 366;

async function checkCashLimit(tx: Tx, payer: Party, input: NewReceipt): Promise<void> {
  if (input.method !== 'cash') return;
  const limit = rateOn(await loadTaxRates(tx), 'cash_limit', input.receivedOn)?.threshold;
  if (!limit) return;

  const scopes: [string, Prisma.ReceiptWhereInput][] = [
    ['for one booking', { bookingId: input.bookingId }],
    ['from one person in a day', { payerId: payer.id, receivedOn: toUtcMidnight(input.receivedOn) }],
  ];
  for (const [scope, where] of scopes) {
    const { _sum } = await tx.db.receipt.aggregate({
      where: { ...where, ...NOT_REJECTED, method: 'cash' },
      _sum: { amount: true },
    });
    const total = Number(_sum.amount) + input.amount;
    if (total >= limit) {
      throw invalid(
        'amount',
        `Cash of ${tx.money(limit)} or more may not be taken ${scope}. This would make ${tx.money(total)}.`,
      );
    }
  }
}

/** Whether there is one just like it. If so, the cashier must have said that this one is real too. */
async function checkForTwin(tx: Tx, payer: Party, input: NewReceipt): Promise<boolean> {
  const twin = await tx.db.receipt.findFirst({
    where: {
      payerId: payer.id,
      amount: input.amount,
      receivedOn: toUtcMidnight(input.receivedOn),
      ...NOT_REJECTED,
    },
    include: { recordedBy: { select: { name: true } } },
  });
  if (!twin || input.notDuplicate) return twin !== null;
  if (!(await isInReach(tx, 'booking', twin.bookingId)))
    throw conflict(
      'possible_duplicate',
      'Possible duplicate: a colleague has recorded a receipt just like this one.',
    );
  const how = RECEIPT_METHOD_LABELS[twin.method] + (twin.reference ? `, ${twin.reference}` : '');
  const day = formatDate(input.receivedOn, tx.agency.locale);
  throw conflict(
    'possible_duplicate',
    `Possible duplicate: ${twin.recordedBy.name} already recorded ${tx.money(input.amount)} from ${payer.name} on ${day} (${how}).`,
  );
}

/** Notes money received. Nothing moves until a second person verifies it. */
export function recordReceipt(ctx: Context, input: NewReceipt): Promise<Saved> {
  return write(ctx, 'receipts.create', input, async (tx) => {
    await requireReach(tx, 'booking', input.bookingId, 'write');
    const readBooking = async (): Promise<{ payerId: string; status: BookingStatus }> =>
      found(await tx.db.booking.findUnique({ where: tx.key(input.bookingId) }), 'booking');
    // Every change of status holds the payer's lock, so the status is read under it.
    const payer = await lockParty(tx, (await readBooking()).payerId);
    const { status } = await readBooking();
    if (!takesReceipts(status))
      throw conflict('wrong_status', `This booking ${describeStatus(status)}, so nothing is owed on it.`);
    if (input.receivedOn > tx.today)
      throw invalid('receivedOn', 'Money cannot be received on a future date.');
    if (daysBetween(input.receivedOn, tx.today) > OLDEST_RECEIPT_DAYS) {
      throw invalid('receivedOn', 'Check the year: this is over a year ago.');
    }
    await requireOpenPeriod(tx, input.receivedOn, 'receivedOn');

    await checkCashLimit(tx, payer, input);
    const hasTwin = await checkForTwin(tx, payer, input);

    const id = newId();
    const { bookingId, amount, method, reference } = input;
    await tx.db.receipt.createMany({
      data: {
        id,
        payerId: payer.id,
        bookingId,
        amount,
        method,
        reference,
        hasTwin,
        receivedOn: toUtcMidnight(input.receivedOn),
        recordedById: found(tx.actor.id, 'member'),
        recordedAt: tx.now,
      },
    });
    tx.audit({
      subject: { type: 'receipt', id },
      summary: `Recorded a receipt of ${tx.money(amount)}`,
      after: { amount, method, receivedOn: input.receivedOn },
    });
    return { id, changed: true };
  });
}
