import type { TokenClaims } from '@manzil/auth';
import { AppError } from '../kernel/index.ts';
import { type Caller, sessionOf } from './callers.ts';
import { answerOf, type Visit } from './visit.ts';

/** Who the cookie says is there, by a token that has been checked. */
export async function claimsInCookie({ services, cookie }: Visit): Promise<TokenClaims | null> {
  const token = answerOf(await cookie.accessToken());
  const claims = token ? await services.verifyToken(token) : null;
  return claims && 'value' in claims ? claims.value : null;
}

/** The auth server changes the account that the cookie holds, which a bearer token need not be. */
export async function requireOwnCookie(caller: Caller, visit: Visit): Promise<void> {
  if ((await claimsInCookie(visit))?.sessionId !== sessionOf(caller).id)
    throw new AppError('forbidden', 'This needs the session’s cookie. A bearer token cannot do it.');
}
