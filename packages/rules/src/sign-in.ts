import type { Audience } from './booking-states.ts';

/** The auth server calls Microsoft `azure`. */
export const PROVIDER_LABELS = { google: 'Google', azure: 'Microsoft' } as const;
export type Provider = keyof typeof PROVIDER_LABELS;

export const SIGN_IN_METHOD_LABELS = {
  password: 'a password',
  link: 'an e-mailed link',
  social: 'Google or Microsoft',
} as const;
export type SignInMethod = keyof typeof SIGN_IN_METHOD_LABELS;

/** The `type` in the auth server's mailed links. */
export const LINK_TYPES = ['signup', 'magiclink', 'recovery', 'email_change'] as const;
export type LinkType = (typeof LINK_TYPES)[number];

export const FACTOR_LABELS = {
  authenticator: 'Authenticator app',
  whatsapp: 'Code by WhatsApp',
  email: 'Code by e-mail',
} as const;
export type FactorKind = keyof typeof FACTOR_LABELS;

export const ANSWER_LABELS = { ...FACTOR_LABELS, recovery: 'Recovery code' } as const;
export type AnswerKind = keyof typeof ANSWER_LABELS;

/** Whoever signed in by a link, or by the mailbox's own provider, has shown the mailbox already. */
export function countsAsSecondFactor(kind: FactorKind, method: SignInMethod): boolean {
  return kind !== 'email' || method === 'password';
}

/** What stands between a session and any data, in the order that they are met. */
export const SIGN_IN_STEPS = ['factor', 'password', 'enrol', 'ready'] as const;
export type SignInStep = (typeof SIGN_IN_STEPS)[number];

export function stepOf(facts: {
  hasFactor: boolean;
  passedFactor: boolean;
  needsPassword: boolean;
  requiresFactor: boolean;
}): SignInStep {
  if (facts.hasFactor && !facts.passedFactor) return 'factor';
  if (facts.needsPassword) return 'password';
  return facts.requiresFactor && !facts.hasFactor ? 'enrol' : 'ready';
}

const HOUR = 60;
const DAY = 24 * HOUR;

export const SESSION_LIMITS: Record<Audience, { idleMinutes: number; absoluteMinutes: number }> = {
  staff: { idleMinutes: 2 * HOUR, absoluteMinutes: DAY },
  agent: { idleMinutes: 12 * HOUR, absoluteMinutes: 7 * DAY },
  customer: { idleMinutes: 7 * DAY, absoluteMinutes: 30 * DAY },
};

/** A request with this header is a page refreshing itself, and does not keep the session alive. */
export const IDLE_HEADER = 'x-manzil-idle';

export const CODE_MINUTES = 10;

/** The wait after each wrong code. The last one also ends a code that was sent. */
export const WRONG_CODE_WAITS_SECONDS: readonly number[] = [2, 4, 8, 16, 32];

export const MIN_PASSWORD_LENGTH = 8;

/** bcrypt, which the auth server uses, reads no further. */
export const MAX_PASSWORD_BYTES = 72;
