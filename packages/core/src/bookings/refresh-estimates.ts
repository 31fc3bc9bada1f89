import type { Party } from '@manzil/db';
import { rateOn, toUtcMidnight, UNDECIDED } from '@manzil/rules';
import type { BookingSaved } from '@manzil/rules/contracts';
import { loadTaxRates } from '../billing/index.ts';
import { AppError, type Context, conflict, read, type Tx, type WriteTx, write } from '../kernel/index.ts';
import { clockWithoutApproval } from './holds.ts';
import { type BookingRow, currentTotals, lockAnyBooking } from './locked-booking.ts';

async function refreshEstimate(tx: WriteTx, id: string): Promise<{ changed: boolean }> {
  const locked = await lockAnyBooking(tx, id, 'money');
  const { booking } = locked;
  if (!UNDECIDED.includes(booking.status)) return { changed: false };
  const totals = await currentTotals(tx, locked);
  const names = Object.keys(totals) as (keyof typeof totals)[];
  if (names.every((name) => totals[name] === Number(booking[name]))) return { changed: false };

  // Finance approved the lower total, and must look again.
  const reopened = booking.financeApprovedAt !== null && totals.total > booking.total;
  const approval = reopened
    ? { financeApprovedAt: null, holdExpiresAt: await clockWithoutApproval(tx, booking) }
    : {};
  await tx.db.booking.updateMany({ where: { id }, data: { ...totals, ...approval } });
  tx.audit({
    subject: { type: 'booking', id },
    summary: `The tax changed, making the total ${tx.money(totals.total)}${reopened ? ', so it went back to finance' : ''}`,
    before: { total: Number(booking.total) },
    after: { total: totals.total },
  });
  return { changed: true };
}

const TAX_CHANGED = 'tax_changed';

export function requireSameTotal(tx: Tx, booking: BookingRow, total: number): void {
  if (total !== Number(booking.total)) {
    throw conflict(
      TAX_CHANGED,
      `The tax has changed, making the total ${tx.money(total)}. Please look at the booking again.`,
    );
  }
}

/** A write that approves the total on the screen. If `requireSameTotal` refuses, the booking is brought up to date. */
export async function writeApproval(
  ctx: Context,
  action: string,
  id: string,
  work: (tx: WriteTx) => Promise<BookingSaved>,
): Promise<BookingSaved> {
  try {
    return await write(ctx, action, {}, work);
  } catch (error) {
    if (error instanceof AppError && error.details.reason === TAX_CHANGED) await refreshAlone(ctx, id);
    throw error;
  }
}

function refreshAlone(ctx: Context, id: string): Promise<unknown> {
  return write(ctx, 'bookings.refreshTax', {}, (tx) => refreshEstimate(tx, id));
}

/** Brings a payer's uninvoiced bookings into line with their state, PAN or exemption, in the edit that changed it. */
export async function refreshEstimatesOfPayer(tx: WriteTx, payerId: string): Promise<void> {
  const bookings = await tx.db.booking.findMany({
    where: { payerId, status: { in: [...UNDECIDED] } },
    select: { id: true },
    orderBy: { id: 'asc' },
  });
  for (const { id } of bookings) await refreshEstimate(tx, id);
}

/** In a year with a TCS threshold, what one booking has just used of it is no longer there for the payer's others. */
export async function refreshEstimatesAfterTcs(tx: WriteTx, payer: Party): Promise<void> {
  const rate = rateOn(await loadTaxRates(tx), payer.panHash ? 'tcs' : 'tcs_without_pan', tx.today);
  if (rate?.threshold) await refreshEstimatesOfPayer(tx, payer.id);
}

/** Does so for the whole agency, after its settings change or a new rate takes effect. One short write each. */
export async function refreshAllEstimates(ctx: Context): Promise<void> {
  const bookings = await read(ctx, (tx) =>
    tx.db.booking.findMany({
      where: { status: { in: [...UNDECIDED] }, departure: { departsOn: { gte: toUtcMidnight(tx.today) } } },
      select: { id: true },
    }),
  );
  for (const { id } of bookings) await refreshAlone(ctx, id);
}
