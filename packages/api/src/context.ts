import {
  type CookieJar,
  type CookieSession,
  cookieSession,
  createTokenVerifier,
  type TokenVerifier,
} from '@manzil/auth';
import { createServices, identity, type Origin, type Services } from '@manzil/core';
import type { AppName, Settings } from '@manzil/settings';

/** What a process opens once. */
export interface Runtime {
  services: Services;
  verifyToken: TokenVerifier;
}

export function createRuntime(settings: Settings): Runtime {
  return { services: createServices(settings), verifyToken: createTokenVerifier(settings) };
}

export interface RequestContext extends Runtime {
  app: AppName;
  session: CookieSession;
  origin: Origin;
  /** Looked up once for a request, however many calls it batches. */
  identify(): Promise<identity.Caller | null>;
}

export function bearerToken(headers: Headers): string | undefined {
  return /^Bearer (\S+)$/i.exec(headers.get('authorization') ?? '')?.[1];
}

export function createContext(
  runtime: Runtime,
  app: AppName,
  headers: Headers,
  cookies: CookieJar,
): RequestContext {
  const { services, verifyToken } = runtime;
  const session = cookieSession(services.settings, app, cookies);
  const origin = {
    // The last entry is from the nearest hop. Earlier ones are whatever the visitor chose to send.
    address: headers.get('x-forwarded-for')?.split(',').at(-1)?.trim().slice(0, 45) ?? null,
    userAgent: headers.get('user-agent')?.slice(0, 300) ?? null,
  };

  async function identify(): Promise<identity.Caller | null> {
    const bearer = bearerToken(headers);
    if (bearer && identity.looksLikeApiKey(bearer)) return identity.callerByApiKey(services, bearer, origin);
    const token = bearer ?? (await session.accessToken());
    const claims = token && (await verifyToken(token));
    return claims ? identity.callerBySession(services, claims, origin) : null;
  }

  let caller: Promise<identity.Caller | null> | undefined;
  return {
    ...runtime,
    app,
    session,
    origin,
    identify() {
      caller ??= identify();
      return caller;
    },
  };
}
