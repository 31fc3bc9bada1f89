import { fromUtcMidnight, SOLD, UNDECIDED } from '@manzil/rules';
import type { Saved } from '@manzil/rules/contracts';
import { lockForDecision, postReceipt } from '../billing/index.ts';
import { type Context, found, write } from '../kernel/index.ts';
import { currentTotals, lockBooking } from './locked-booking.ts';
import { refreshEstimatesAfterTcs } from './refresh-estimates.ts';

/** The second person's check. It posts the receipt, pays down the booking and stops its clock. */
export function verifyReceipt(ctx: Context, id: string): Promise<Saved> {
  return write(ctx, 'receipts.verify', {}, async (tx) => {
    const target = found(
      await tx.db.receipt.findUnique({ where: tx.key(id), select: { bookingId: true } }),
      'receipt',
    );
    const locked = await lockBooking(tx, target.bookingId, 'money');
    const receipt = await lockForDecision(tx, id, 'verified');
    if (!receipt) return { id, changed: false };

    const { booking, payer, departure } = locked;
    const invoiced = SOLD.includes(booking.status);
    const estimated = UNDECIDED.includes(booking.status);
    // An advance is taxed as of its own day, so that day's total is what it pays towards.
    const total = estimated
      ? (await currentTotals(tx, locked, fromUtcMidnight(receipt.receivedOn))).total
      : Number(booking.total);
    const allocated = await postReceipt(tx, receipt, payer, {
      bookingId: booking.id,
      bookingNumber: booking.number,
      departureId: departure.id,
      kind: departure.kind,
      // A booking that ended while the receipt waited owes nothing.
      owed: invoiced || estimated ? total - Number(booking.paid) : 0,
      invoiced,
    });

    const totals = estimated ? await currentTotals(tx, locked) : {};
    await tx.db.booking.updateMany({
      where: { id: booking.id },
      data: { ...totals, paid: { increment: allocated }, holdExpiresAt: null },
    });
    if (estimated) await refreshEstimatesAfterTcs(tx, payer);
    return { id, changed: true };
  });
}
