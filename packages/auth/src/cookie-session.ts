import { type AppName, appUrl, type Settings } from '@manzil/settings';
import { type CookieOptions, createServerClient } from '@supabase/ssr';
import { isAuthRetryableFetchError, type SupabaseClient } from '@supabase/supabase-js';

export interface CookieToSet {
  name: string;
  value: string;
  options: CookieOptions;
}

export interface CookieJar {
  getAll(): { name: string; value: string }[];
  setAll(cookies: CookieToSet[]): void;
}

export type SignInResult = { accessToken: string } | { refused: 'credentials' | 'too_fast' | 'unavailable' };

/** The Supabase session in one app's cookies. */
export interface CookieSession {
  /** The token, refreshed first if it is about to expire. It has not been verified. */
  accessToken(): Promise<string | null>;
  signIn(email: string, password: string): Promise<SignInResult>;
  signOut(): Promise<void>;
}

const COOKIE_LIFE_SECONDS = 30 * 24 * 60 * 60;
const AUTH_SERVER_TIMEOUT_MS = 10_000;

function createClient(settings: Settings, app: AppName, name: string, jar: CookieJar): SupabaseClient {
  const secure = appUrl(settings, app).startsWith('https:');
  return createServerClient(settings.SUPABASE_URL, settings.SUPABASE_ANON_KEY, {
    cookieOptions: { name },
    cookies: {
      getAll: () => jar.getAll(),
      // The library would otherwise let scripts read the cookie, and keep it for 400 days.
      setAll: (cookies) =>
        jar.setAll(
          cookies.map(({ name, value }) => ({
            name,
            value,
            options: {
              path: '/',
              httpOnly: true,
              sameSite: 'lax',
              secure,
              maxAge: value ? COOKIE_LIFE_SECONDS : 0,
            },
          })),
        ),
    },
    global: {
      fetch: (url, init) => fetch(url, { ...init, signal: AbortSignal.timeout(AUTH_SERVER_TIMEOUT_MS) }),
    },
  });
}

export function cookieSession(settings: Settings, app: AppName, jar: CookieJar): CookieSession {
  // Cookies ignore ports, so apps on one host need names of their own.
  const cookieName = `manzil-${app}`;
  const ownCookies = () => jar.getAll().filter((cookie) => cookie.name.startsWith(cookieName));
  let client: SupabaseClient | undefined;
  const auth = (): SupabaseClient['auth'] => {
    client ??= createClient(settings, app, cookieName, jar);
    return client.auth;
  };

  return {
    async accessToken() {
      if (ownCookies().length === 0) return null;
      const { data } = await auth().getSession();
      return data.session?.access_token ?? null;
    },

    async signIn(email, password) {
      const { data, error } = await auth().signInWithPassword({ email, password });
      if (data.session) return { accessToken: data.session.access_token };
      if (error?.status === 429) return { refused: 'too_fast' };
      const unavailable = isAuthRetryableFetchError(error) || (error?.status ?? 500) >= 500;
      return { refused: unavailable ? 'unavailable' : 'credentials' };
    },

    async signOut() {
      const { error } = await auth().signOut({ scope: 'local' });
      // The library may keep the cookie when the auth server cannot be reached.
      if (error)
        jar.setAll(ownCookies().map(({ name }) => ({ name, value: '', options: { path: '/', maxAge: 0 } })));
    },
  };
}
