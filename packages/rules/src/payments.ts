import { applyRate, FULL_RATE_BPS } from './money.ts';

export const PAYMENT_POLICY_LABELS = {
  full: 'Full payment',
  deposit: 'Deposit',
  credit: 'Agent’s credit',
} as const;
export type PaymentPolicy = keyof typeof PAYMENT_POLICY_LABELS;

export const RECEIPT_METHOD_LABELS = {
  bank_transfer: 'Bank transfer',
  upi: 'UPI',
  cash: 'Cash',
  cheque: 'Cheque',
  card: 'Card',
} as const;
export type ReceiptMethod = keyof typeof RECEIPT_METHOD_LABELS;

export const RECEIPT_STATUS_LABELS = {
  pending: 'To verify',
  verified: 'Verified',
  rejected: 'Rejected',
} as const;
export type ReceiptStatus = keyof typeof RECEIPT_STATUS_LABELS;

export function defaultPolicy(depositBps: number, creditLimit: number): PaymentPolicy {
  if (creditLimit > 0) return 'credit';
  return depositBps < FULL_RATE_BPS ? 'deposit' : 'full';
}

export interface PolicyFacts {
  policy: PaymentPolicy;
  total: number;
  paid: number;
  depositBps: number;
  /** What is left of the agent's limit, not counting this booking. */
  creditLeft: number;
}

/** How much more must be paid before finance can approve. Zero means that the policy is met. */
export function shortfall({ policy, total, paid, depositBps, creditLeft }: PolicyFacts): number {
  const required: Record<PaymentPolicy, number> = {
    full: total,
    deposit: applyRate(total, depositBps),
    credit: total - Math.max(creditLeft, 0),
  };
  return Math.max(required[policy] - paid, 0);
}
