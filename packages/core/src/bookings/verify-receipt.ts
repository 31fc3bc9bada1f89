import { SOLD, UNDECIDED } from '@manzil/rules';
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
    const total = estimated ? (await currentTotals(tx, locked)).total : Number(booking.total);
    const allocated = await postReceipt(tx, receipt, payer, {
      bookingId: booking.id,
      bookingNumber: booking.number,
      departureId: departure.id,
      kind: departure.kind,
      // A booking that ended while the receipt waited owes nothing.
      owed: invoiced || estimated ? total - Number(booking.paid) : 0,
      invoiced,
    });

    // An advance dated under earlier TCS rates keeps them, which can move the total again.
    const totals = estimated ? await currentTotals(tx, locked) : {};
    await tx.db.booking.updateMany({
      where: { id: booking.id },
      data: { ...totals, paid: { increment: allocated }, holdExpiresAt: null },
    });
    if (estimated) await refreshEstimatesAfterTcs(tx, payer);
    return { id, changed: true };
  });
}
