import { applyRate, divideRounded, FULL_RATE_BPS, formatRate } from './money.ts';

export const TAX_KEYS = ['cgst', 'sgst', 'igst', 'vat', 'tcs'] as const;
export type TaxKey = (typeof TAX_KEYS)[number];

/** `vat` is the one named tax of the `simple` regime, whatever the agency calls it. */
export type Taxes = Record<TaxKey, number>;

export const NO_TAXES: Taxes = { cgst: 0, sgst: 0, igst: 0, vat: 0, tcs: 0 };

export interface SalesTax {
  kind: 'gst_within_state' | 'gst_across_states' | 'simple';
  rateBps: number;
}

export interface TcsTerms {
  rateBps: number;
  /** The rate on the part of the year's base above the threshold, where the year has one. */
  above: { threshold: number; rateBps: number } | null;
  baseIncludesGst: boolean;
  /** The base already counted for this buyer in this financial year. */
  baseSoFar: number;
}

/** How one buyer's purchase is taxed on one day. */
export interface TaxTerms {
  sales: SalesTax;
  tcs: TcsTerms | null;
}

/**
 * A base on which TCS was collected. `exact` is the tax before rounding (minor units × basis
 * points): keeping it lets an invoice round once, however many advances came before it.
 */
export interface TcsShare {
  base: number;
  exact: bigint;
}

export const NO_TCS: TcsShare = { base: 0, exact: 0n };

export interface TaxedAmount {
  value: number;
  taxes: Taxes;
  total: number;
  /** What this document adds to the buyer's TCS register. */
  tcsShare: TcsShare;
}

export function totalTax(taxes: Taxes): number {
  return taxes.cgst + taxes.sgst + taxes.igst + taxes.vat + taxes.tcs;
}

function salesTaxOn(amount: number, { kind, rateBps }: SalesTax, outOfBps: number): Taxes {
  if (kind === 'gst_within_state') {
    const half = applyRate(amount, rateBps, outOfBps * 2);
    return { ...NO_TAXES, cgst: half, sgst: half };
  }
  return { ...NO_TAXES, [kind === 'simple' ? 'vat' : 'igst']: applyRate(amount, rateBps, outOfBps) };
}

/** Takes the sales tax out of an amount that includes it. The value absorbs the rounding. */
export function splitInclusive(amount: number, sales: SalesTax): { value: number; taxes: Taxes } {
  const taxes = salesTaxOn(amount, sales, FULL_RATE_BPS + sales.rateBps);
  return { value: amount - totalTax(taxes), taxes };
}

function exactTcs(base: number, terms: TcsTerms): bigint {
  const room = terms.above ? Math.max(terms.above.threshold - terms.baseSoFar, 0) : base;
  const below = Math.min(base, room);
  return BigInt(below) * BigInt(terms.rateBps) + BigInt(base - below) * BigInt(terms.above?.rateBps ?? 0);
}

function roundTcs(exact: bigint): number {
  return divideRounded(exact, BigInt(FULL_RATE_BPS));
}

/** TCS on the part of an invoice's base that advances have not covered; negative if they covered more. */
function tcsOnRemainder(base: number, terms: TcsTerms, advances: TcsShare): TcsShare {
  const remainder = base - advances.base;
  if (remainder >= 0) return { base: remainder, exact: exactTcs(remainder, terms) };

  // Advances taxed under today's terms give back their top slice. Otherwise their bands are unknown, so a share.
  const before = { ...terms, baseSoFar: terms.baseSoFar - advances.base };
  const sameTerms = exactTcs(advances.base, before) === advances.exact;
  const kept = sameTerms ? exactTcs(base, before) : (advances.exact * BigInt(base)) / BigInt(advances.base);
  return { base: remainder, exact: kept - advances.exact };
}

/** The taxes of an invoice. Advances keep the TCS of their own day; only the rest takes today's. */
export function taxOnInvoice(value: number, terms: TaxTerms, advances: TcsShare = NO_TCS): TaxedAmount {
  const salesTaxes = salesTaxOn(value, terms.sales, FULL_RATE_BPS);
  const base = terms.tcs?.baseIncludesGst ? value + totalTax(salesTaxes) : value;
  const tcsShare = terms.tcs ? tcsOnRemainder(base, terms.tcs, advances) : NO_TCS;
  const taxes = { ...salesTaxes, tcs: roundTcs(advances.exact + tcsShare.exact) };
  return { value, taxes, total: value + totalTax(taxes), tcsShare };
}

/** Splits money received before the invoice into value, GST and TCS. The `simple` regime taxes invoices only. */
export function taxOnAdvance(received: number, terms: TaxTerms): TaxedAmount {
  if (terms.sales.kind === 'simple')
    return { value: received, taxes: NO_TAXES, total: received, tcsShare: NO_TCS };

  const shareOf = (withGst: number): TcsShare => {
    if (!terms.tcs) return NO_TCS;
    const base = terms.tcs.baseIncludesGst ? withGst : splitInclusive(withGst, terms.sales).value;
    return { base, exact: exactTcs(base, terms.tcs) };
  };

  // TCS has bands, so search for the smallest amount that reaches what was received once its TCS is added.
  let low = 0;
  let high = received;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (middle + roundTcs(shareOf(middle).exact) >= received) high = middle;
    else low = middle + 1;
  }

  const tcsShare = shareOf(low);
  const tcs = roundTcs(tcsShare.exact);
  const { value, taxes } = splitInclusive(received - tcs, terms.sales);
  return { value, taxes: { ...taxes, tcs }, total: received, tcsShare };
}

export interface TaxLine {
  label: string;
  amount: number;
}

/** The taxes that apply, as a person reads them on a quote or an invoice. */
export function taxLines(taxes: Taxes, rateBps: number, taxName: string): TaxLine[] {
  const labels: Record<TaxKey, string> = {
    cgst: `CGST ${formatRate(rateBps / 2)}`,
    sgst: `SGST ${formatRate(rateBps / 2)}`,
    igst: `IGST ${formatRate(rateBps)}`,
    vat: `${taxName} ${formatRate(rateBps)}`,
    tcs: 'TCS',
  };
  return TAX_KEYS.filter((key) => taxes[key] !== 0).map((key) => ({
    label: labels[key],
    amount: taxes[key],
  }));
}
