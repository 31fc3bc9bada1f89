import { describePlace, formatDateRange } from '@manzil/rules';
import type { Approval, BookingSaved } from '@manzil/rules/contracts';
import { issueInvoice } from '../billing/index.ts';
import { type Context, conflict, requireVersion, write } from '../kernel/index.ts';
import { applyMove, bookingSaved, lockBooking, needsMove } from './locked-booking.ts';
import { refreshEstimatesAfterTcs } from './refresh-estimates.ts';

/** Operations' approval. The status, the invoice, its number and its entry commit together. */
export function confirmBooking(ctx: Context, { id, version }: Approval): Promise<BookingSaved> {
  return write(ctx, 'bookings.confirm', {}, async (tx) => {
    const { booking, payer, departure } = await lockBooking(tx, id, 'money');
    if (!needsMove(booking, 'confirm')) return bookingSaved(booking, false);
    requireVersion(booking.version, version ?? booking.version, 'booking');
    if (!booking.financeApprovedAt)
      throw conflict('awaiting_finance', 'Finance has not approved this booking yet.');

    const travellers = await tx.db.bookingTraveller.findMany({
      where: { bookingId: id },
      include: {
        customer: { select: { passports: { where: { state: 'unresolved' }, select: { id: true } } } },
      },
      orderBy: { position: 'asc' },
    });
    const disputed = travellers.find((traveller) => traveller.customer.passports.length > 0);
    if (disputed) {
      throw conflict(
        'passport_unresolved',
        `The passport of ${disputed.name} matches another customer’s. Resolve that first.`,
      );
    }

    const trip = `${departure.title}, ${formatDateRange(departure.departsOn, departure.returnsOn, tx.agency.locale)}`;
    const invoice = await issueInvoice(tx, {
      buyer: payer,
      booking: { ...booking, kind: departure.kind },
      lines: travellers.map((traveller) => ({
        description: traveller.name,
        detail: `${describePlace(traveller)} · ${trip}`,
        amount: Number(traveller.price),
      })),
    });
    const confirmed = await applyMove(tx, booking, 'confirm', {
      summary: `Confirmed, and issued invoice ${invoice.number}`,
      changes: { ...invoice.totals, holdExpiresAt: null },
    });
    await refreshEstimatesAfterTcs(tx, payer);
    return confirmed;
  });
}
