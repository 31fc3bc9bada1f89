import type { Party } from '@manzil/db';
import { type DepartureKind, PACKAGE_SAC, toUtcMidnight } from '@manzil/rules';
import { newId, nextDocumentNumber, type WriteTx } from '../kernel/index.ts';
import { postEntry } from '../ledger/index.ts';
import { letterheadFor } from './letterhead.ts';
import { estimateInvoice, registerTcs, type TotalColumns, toTaxes, totalColumns } from './tax-position.ts';
import { reversed, taxesOwed, taxOnAdvancePostings } from './tax-postings.ts';

export interface NewInvoice {
  /** Locked, as the booking must be. */
  buyer: Party;
  booking: { id: string; number: string; departureId: string; kind: DepartureKind };
  lines: readonly { description: string; detail: string; amount: number }[];
}

/** Numbers, stores and posts a booking's invoice, and reverses exactly the tax that its advances posted. */
export async function issueInvoice(
  tx: WriteTx,
  { buyer, booking, lines }: NewInvoice,
): Promise<{ number: string; totals: TotalColumns }> {
  const bookingId = booking.id;
  const invoice = await estimateInvoice(
    tx,
    { buyer, kind: booking.kind, bookingId },
    lines.map((line) => line.amount),
  );
  const advances = await tx.db.allocation.aggregate({
    where: { bookingId, isAdvance: true },
    _sum: { cgst: true, sgst: true, igst: true, vat: true, tcs: true },
  });
  const advanceTaxes = toTaxes(advances._sum);

  const id = newId();
  const number = await nextDocumentNumber(tx, 'INV', tx.today);
  const dimensions = { partyId: buyer.id, bookingId, departureId: booking.departureId };
  const entryId = await postEntry(tx, {
    date: tx.today,
    source: 'invoice',
    sourceId: id,
    reference: number,
    narration: `Invoice to ${buyer.name} for ${booking.number}`,
    postings: [
      { account: 'receivable', amount: invoice.total, ...dimensions },
      { account: 'deferred_revenue', amount: -invoice.value, ...dimensions },
      ...taxesOwed(invoice.taxes, dimensions),
      ...reversed(taxOnAdvancePostings(advanceTaxes, dimensions)),
    ],
  });

  const totals = totalColumns(invoice);
  const links = { buyerId: buyer.id, bookingId, entryId };
  await tx.db.invoice.createMany({
    data: {
      id,
      number,
      issuedOn: toUtcMidnight(tx.today),
      letterhead: letterheadFor(tx, buyer),
      taxIdsSealed: buyer.taxIdsSealed,
      ...links,
      ...totals,
    },
  });
  const sac = tx.agency.taxRegime === 'india' ? PACKAGE_SAC : null;
  await tx.db.invoiceLine.createMany({
    data: lines.map((line, index) => ({
      ...line,
      invoiceId: id,
      position: index + 1,
      sac,
      taxRateBps: invoice.taxRateBps,
    })),
  });
  await registerTcs(tx, {
    ...links,
    date: tx.today,
    share: invoice.tcsShare,
    amount: invoice.taxes.tcs - advanceTaxes.tcs,
  });
  return { number, totals };
}
