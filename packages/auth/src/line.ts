import type { Settings } from '@manzil/settings';
import { type AuthError, isAuthRetryableFetchError } from '@supabase/supabase-js';

export type AuthProblem =
  | 'refused'
  | 'too_fast'
  /** It answered, with a fault of its own. */
  | 'failed'
  | 'unreachable'
  | 'weak_password'
  | 'same_password'
  | 'address_taken'
  | 'bad_address'
  /** Its settings, or ours, are not as Manzil needs. */
  | 'misconfigured';

export type Outcome<Value> = { value: Value } | { problem: AuthProblem; code?: string };

const TIMEOUT_MS = 10_000;
const GATEWAY_FAILURES = 502;

const PROBLEM_CODES: Record<string, AuthProblem> = {
  weak_password: 'weak_password',
  same_password: 'same_password',
  email_exists: 'address_taken',
  email_address_invalid: 'bad_address',
};

/** A wrong password, a spent link, an unknown address or an ended session. */
const REFUSAL_CODES =
  /^(invalid_credentials|email_not_confirmed|validation_failed|otp_(expired|disabled)|user_(banned|not_found)|session_\w+|flow_state_\w+|\w*code_verifier\w*)$/;

export function problemOf(error: AuthError): AuthProblem {
  const { status = 0, code = '' } = error;
  if (status === 429) return 'too_fast';
  if (status >= 500 && status < GATEWAY_FAILURES) return 'failed';
  if (isAuthRetryableFetchError(error) || status === 0) return 'unreachable';
  const isRefusal = code ? REFUSAL_CODES.test(code) : status === 400;
  return PROBLEM_CODES[code] ?? (isRefusal ? 'refused' : 'misconfigured');
}

export function outcomeOf<Value>(error: AuthError | null, value: Value): Outcome<Value> {
  return error ? { problem: problemOf(error), code: error.code ?? String(error.status) } : { value };
}

/** How one visitor's calls reach the auth server. */
export interface Line {
  key: string;
  headers: Record<string, string>;
  fetch: typeof fetch;
}

/** Hosted Supabase limits each address, and takes the visitor's in place of ours only beside a secret key. */
export function lineTo(settings: Settings, address: string | null): Line {
  const { SUPABASE_SECRET_KEY: secretKey, SUPABASE_ANON_KEY: anonKey } = settings;
  return {
    key: secretKey ?? anonKey,
    headers: secretKey && address ? { 'sb-forwarded-for': address } : {},
    fetch: (url, init) => fetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) }),
  };
}

export function authUrl(settings: Settings, path: string): URL {
  return new URL(`${settings.SUPABASE_URL.replace(/\/$/, '')}/auth/v1/${path}`);
}
