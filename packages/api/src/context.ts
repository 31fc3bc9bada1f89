import { type CookieJar, clientAddress, cookieSession } from '@manzil/auth';
import { identity, type Services } from '@manzil/core';
import { IDLE_HEADER } from '@manzil/rules';
import type { AppName } from '@manzil/settings';

export interface RequestContext {
  visit: identity.Visit;
  /** Looked up once for a request, however many calls it batches. */
  identify(): Promise<identity.Caller | null>;
}

export function bearerToken(headers: Headers): string | undefined {
  return /^Bearer (\S+)$/i.exec(headers.get('authorization') ?? '')?.[1];
}

async function identify(
  { services, origin, cookie }: identity.Visit,
  headers: Headers,
): Promise<identity.Caller | null> {
  const bearer = bearerToken(headers);
  if (bearer && identity.looksLikeApiKey(bearer)) return identity.callerByApiKey(services, bearer, origin);
  const token = bearer ?? identity.answerOf(await cookie.accessToken());
  if (!token) return null;
  const claims = await services.verifyToken(token);
  if ('problem' in claims && claims.problem === 'refused') return null;
  return identity.callerBySession(services, identity.answerOf(claims), origin, !headers.has(IDLE_HEADER));
}

export function createContext(
  services: Services,
  app: AppName,
  headers: Headers,
  cookies: CookieJar,
): RequestContext {
  const address = clientAddress(services.settings, headers);
  const visit = {
    services,
    app,
    origin: { address, userAgent: headers.get('user-agent')?.slice(0, 300) ?? null },
    host: headers.get('host'),
    cookie: cookieSession(services.settings, app, cookies, address),
  };
  let caller: Promise<identity.Caller | null> | undefined;
  return {
    visit,
    identify() {
      caller ??= identify(visit, headers);
      return caller;
    },
  };
}
