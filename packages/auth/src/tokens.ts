import type { Settings } from '@manzil/settings';
import { createRemoteJWKSet, errors, type JWTPayload, jwtVerify } from 'jose';

export interface TokenClaims {
  userId: string;
  sessionId: string;
}

export type TokenVerifier = (token: string) => Promise<TokenClaims | null>;

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

const CHECKS = { audience: 'authenticated', requiredClaims: ['exp'] };

function claimsOf({ sub, session_id: sessionId }: JWTPayload): TokenClaims | null {
  const wellFormed = sub && typeof sessionId === 'string' && UUID.test(sub) && UUID.test(sessionId);
  return wellFormed ? { userId: sub, sessionId } : null;
}

/** Checks tokens locally. The configured key decides the algorithm, never the token's header. */
export function createTokenVerifier(settings: Settings): TokenVerifier {
  const secret = settings.SUPABASE_JWT_SECRET && new TextEncoder().encode(settings.SUPABASE_JWT_SECRET);
  const publicKeys = createRemoteJWKSet(new URL('/auth/v1/.well-known/jwks.json', settings.SUPABASE_URL));

  return async (token) => {
    try {
      const { payload } = secret
        ? await jwtVerify(token, secret, { ...CHECKS, algorithms: ['HS256'] })
        : await jwtVerify(token, publicKeys, { ...CHECKS, algorithms: ['ES256', 'RS256'] });
      return claimsOf(payload);
    } catch (error) {
      if (error instanceof errors.JOSEError) return null;
      throw error;
    }
  };
}
