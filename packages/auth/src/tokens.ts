import type { Settings } from '@manzil/settings';
import { createRemoteJWKSet, errors, type JWTPayload, jwtVerify } from 'jose';
import { authUrl, type Outcome } from './line.ts';

export interface TokenClaims {
  userId: string;
  sessionId: string;
  /** As the auth server holds it. That alone does not prove the mailbox. */
  email: string;
}

export type TokenVerifier = (
  token: string,
  options?: { evenIfExpired: boolean },
) => Promise<Outcome<TokenClaims>>;

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** A token that names an unknown key fetches the keys again, at most this often. */
const REFETCH_KEYS_MS = 2000;

const KEYS_UNREACHABLE = [errors.JOSEError.code, errors.JWKSTimeout.code, errors.JWKSInvalid.code];

function claimsOf({ sub, session_id: sessionId, email }: JWTPayload): Outcome<TokenClaims> {
  const wellFormed =
    typeof sub === 'string' && typeof sessionId === 'string' && UUID.test(sub) && UUID.test(sessionId);
  if (!wellFormed) return { problem: 'refused' };
  return { value: { userId: sub, sessionId, email: typeof email === 'string' ? email.toLowerCase() : '' } };
}

/** Checks tokens locally. The configured key decides the algorithm, never the token's header. */
export function createTokenVerifier(settings: Settings): TokenVerifier {
  const checks = { audience: 'authenticated', issuer: settings.SUPABASE_JWT_ISSUER, requiredClaims: ['exp'] };
  const secret = settings.SUPABASE_JWT_SECRET && new TextEncoder().encode(settings.SUPABASE_JWT_SECRET);
  const publicKeys = createRemoteJWKSet(authUrl(settings, '.well-known/jwks.json'), {
    cooldownDuration: REFETCH_KEYS_MS,
    headers: { apikey: settings.SUPABASE_ANON_KEY },
  });

  return async (token, options) => {
    try {
      const { payload } = secret
        ? await jwtVerify(token, secret, { ...checks, algorithms: ['HS256'] })
        : await jwtVerify(token, publicKeys, { ...checks, algorithms: ['ES256', 'RS256'] });
      return claimsOf(payload);
    } catch (error) {
      // The expiry is checked last, after the signature and the other claims.
      if (options?.evenIfExpired && error instanceof errors.JWTExpired) return claimsOf(error.payload);
      const isBadToken =
        secret || (error instanceof errors.JOSEError && !KEYS_UNREACHABLE.includes(error.code));
      return { problem: isBadToken ? 'refused' : 'unreachable' };
    }
  };
}
