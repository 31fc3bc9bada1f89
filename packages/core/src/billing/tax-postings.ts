import { TAX_KEYS, type Taxes, totalTax } from '@manzil/rules';
import type { Posting } from '../ledger/index.ts';

export type Dimensions = Omit<Posting, 'account' | 'amount'>;

/** Credits each tax to its own account. */
export function taxesOwed(taxes: Taxes, dimensions: Dimensions): Posting[] {
  return TAX_KEYS.map((account) => ({ account, amount: -taxes[account], ...dimensions }));
}

/** An advance owes its tax at once. The other side waits in Tax on advances until the invoice. */
export function taxOnAdvancePostings(taxes: Taxes, dimensions: Dimensions): Posting[] {
  return [
    { account: 'tax_on_advances', amount: totalTax(taxes), ...dimensions },
    ...taxesOwed(taxes, dimensions),
  ];
}

export function reversed(postings: readonly Posting[]): Posting[] {
  return postings.map((posting) => ({ ...posting, amount: -posting.amount }));
}
