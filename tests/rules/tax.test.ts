import {
  INDIA_TAX_RATES,
  NO_TCS,
  splitInclusive,
  taxOnAdvance,
  taxOnInvoice,
  taxTermsFor,
  totalTax,
} from '@manzil/rules';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rupees } from '../support/selling.ts';

function terms({ date = '2026-12-18', overseas = true, tcsIncludesGst = true, soFar = 0, ...buyer } = {}) {
  return taxTermsFor(
    {
      date,
      overseas,
      seller: { taxRegime: 'india', stateCode: '27', tcsIncludesGst },
      buyer: { stateCode: '27', hasPan: true, tcsExempt: false, ...buyer },
      tcsBaseSoFar: soFar,
    },
    INDIA_TAX_RATES,
  );
}

const tcsOn = (base, details) =>
  taxOnInvoice(rupees(base), terms({ tcsIncludesGst: false, ...details })).taxes.tcs / 100;

describe('the worked answers', () => {
  test('two adults at a lakh, in the same state, come to 2,14,200', () => {
    expect(taxOnInvoice(rupees(200_000), terms())).toMatchObject({
      taxes: { cgst: rupees(5000), sgst: rupees(5000), igst: 0, tcs: rupees(4200) },
      total: rupees(214_200),
    });
  });

  test('an advance of 53,550 is 50,000 of value, 2,500 of GST and 1,050 of TCS', () => {
    expect(taxOnAdvance(rupees(53_550), terms())).toMatchObject({
      value: rupees(50_000),
      taxes: { cgst: rupees(1250), sgst: rupees(1250), tcs: rupees(1050) },
    });
  });

  test('100.00 including 18% is 84.74 and two equal halves', () => {
    expect(splitInclusive(10_000, { kind: 'gst_within_state', rateBps: 1800 })).toMatchObject({
      value: 8474,
      taxes: { cgst: 763, sgst: 763 },
    });
  });

  test('two lines of 379.00 including 21% still total 758.00', () => {
    expect(splitInclusive(2 * 37_900, { kind: 'simple', rateBps: 2100 })).toMatchObject({
      value: 62_645,
      taxes: { vat: 13_155 },
    });
  });

  test.each([
    ['2025-03-31', 135_000],
    ['2025-04-01', 90_000],
    ['2026-03-31', 90_000],
    ['2026-04-01', 24_000],
  ])('TCS on 12 lakh on %s is %d', (date, expected) => {
    expect(tcsOn(1_200_000, { date })).toBe(expected);
  });
});

test('the buyer decides the state, and one with no address is local', () => {
  expect(taxOnInvoice(10_000, terms({ stateCode: '32' })).taxes).toMatchObject({ cgst: 0, igst: 500 });
  expect(taxOnInvoice(10_000, terms({ stateCode: null })).taxes).toMatchObject({ cgst: 250, igst: 0 });
});

test('TCS is higher without a PAN, and absent for a domestic tour or an exempt buyer', () => {
  expect([
    tcsOn(100_000, { hasPan: false }),
    tcsOn(100_000, { overseas: false }),
    tcsOn(100_000, { tcsExempt: true }),
  ]).toEqual([5000, 0, 0]);
});

test('what the buyer has already spent this year counts towards the threshold', () => {
  expect(tcsOn(300_000, { date: '2025-06-01', soFar: rupees(900_000) })).toBe(5000 + 40_000);
});

test('advances never change what a booking costs, however it is split', () => {
  const cases = fc.record({
    value: fc.integer({ min: 100, max: rupees(3_000_000) }),
    shares: fc.array(fc.integer({ min: 1, max: 100 }), { maxLength: 6 }),
    buyer: fc.record({
      date: fc.constantFrom('2024-06-01', '2025-06-01', '2026-06-01'),
      stateCode: fc.constantFrom('27', '32'),
      hasPan: fc.boolean(),
      tcsIncludesGst: fc.boolean(),
    }),
  });
  const property = fc.property(cases, ({ value, shares, buyer }) => {
    const quoted = taxOnInvoice(value, terms(buyer));
    let owed = quoted.total;
    let advances = NO_TCS;
    for (const share of shares) {
      const amount = Math.floor((owed * share) / 100);
      const advance = taxOnAdvance(amount, terms({ ...buyer, soFar: advances.base }));
      expect(advance.value + totalTax(advance.taxes)).toBe(amount);
      expect(advance.taxes.cgst).toBe(advance.taxes.sgst);
      advances = {
        base: advances.base + advance.tcsShare.base,
        exact: advances.exact + advance.tcsShare.exact,
      };
      owed -= amount;
    }
    expect(taxOnInvoice(value, terms({ ...buyer, soFar: advances.base }), advances).taxes).toEqual(
      quoted.taxes,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
});

test('a price lowered below its advances gives back the TCS on the difference, at the rate it was taken', () => {
  const advance = taxOnAdvance(rupees(220_500), terms({ hasPan: false })).tcsShare;
  expect(taxOnInvoice(rupees(100_000), terms({ soFar: advance.base }), advance).taxes.tcs).toBe(rupees(5250));
});
