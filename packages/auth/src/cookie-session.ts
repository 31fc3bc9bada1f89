import type { LinkType, Provider } from '@manzil/rules';
import { type AppName, appUrl, type Settings } from '@manzil/settings';
import { type CookieOptions, createServerClient } from '@supabase/ssr';
import type { AuthError, Session, SupabaseClient } from '@supabase/supabase-js';
import { lineTo, type Outcome, outcomeOf } from './line.ts';
import { readStoredSession, type StoredSession } from './stored-session.ts';

export interface CookieToSet {
  name: string;
  value: string;
  options: CookieOptions;
}

export interface CookieJar {
  getAll(): { name: string; value: string }[];
  setAll(cookies: CookieToSet[]): void;
}

/** The Supabase session in one app's cookies. The tokens that it returns have not been verified. */
export interface CookieSession {
  /** Refreshed first if it is about to expire. Null without a session. */
  accessToken(): Promise<Outcome<string | null>>;
  /** As it is, however old. */
  storedToken(): Promise<string | null>;
  signIn(email: string, password: string): Promise<Outcome<string>>;
  spendLink(tokenHash: string, type: LinkType): Promise<Outcome<string>>;
  /** Returns where to send the browser, and keeps the PKCE verifier in a cookie for its return. */
  startSocial(provider: Provider, redirectTo: string): Promise<Outcome<string>>;
  finishSocial(code: string): Promise<Outcome<string>>;
  /** Also ends the account's other sessions on the auth server. */
  setPassword(password: string): Promise<Outcome<null>>;
  changeAddress(email: string, redirectTo: string): Promise<Outcome<null>>;
  signOut(): Promise<void>;
}

/** The library's own margin. */
const REFRESH_WITHIN_MS = 90_000;
const COOKIE_LIFE_SECONDS = 30 * 24 * 60 * 60;

function tokenOf({
  data,
  error,
}: {
  data: { session: Session | null };
  error: AuthError | null;
}): Outcome<string> {
  return data.session || error ? outcomeOf(error, data.session?.access_token ?? '') : { problem: 'refused' };
}

/**
 * The library tries a failed refresh again for half a minute, and drops the session if it is told to slow
 * down. A visitor should hear at once and keep their session, so the first such failure closes the line.
 */
function closingOnFailure(open: typeof fetch): { fetch: typeof fetch; closed: Promise<Outcome<never>> } {
  const { promise: closed, resolve: close } = Promise.withResolvers<Outcome<never>>();
  return {
    closed,
    async fetch(url, init) {
      if (!String(url).includes('grant_type=refresh_token')) return open(url, init);
      const response = await open(url, init).catch(() => null);
      if (response && response.status < 500 && response.status !== 429) return response;
      close({ problem: 'unreachable' });
      return new Promise(() => {});
    },
  };
}

export function cookieSession(
  settings: Settings,
  app: AppName,
  jar: CookieJar,
  address: string | null,
): CookieSession {
  const secure = appUrl(settings, app).startsWith('https:');
  // Cookies ignore ports, so apps on one host need names of their own. The prefix keeps other hosts from setting it.
  const cookieName = `${secure ? '__Host-' : ''}manzil-${app}`;
  const ownCookies = () => jar.getAll().filter((cookie) => cookie.name.startsWith(cookieName));

  // The library would otherwise let scripts read the cookie, and keep it for 400 days.
  function save(cookies: { name: string; value: string }[]): void {
    const options = { path: '/', httpOnly: true, sameSite: 'lax', secure } as const;
    jar.setAll(
      cookies.map(({ name, value }) => ({
        name,
        value,
        options: { ...options, maxAge: value ? COOKIE_LIFE_SECONDS : 0 },
      })),
    );
  }
  const forget = (): void => save(ownCookies().map(({ name }) => ({ name, value: '' })));

  async function readStored(): Promise<StoredSession | null> {
    const stored = await readStoredSession(cookieName, jar.getAll());
    const mangled = stored
      ? []
      : ownCookies().filter(({ name, value }) => value && !name.includes('verifier'));
    if (mangled.length > 0) save(mangled.map(({ name }) => ({ name, value: '' })));
    return stored;
  }

  const line = lineTo(settings, address);
  let open: { auth: SupabaseClient['auth']; closed: Promise<Outcome<never>> } | undefined;

  async function call<Value>(
    work: (auth: SupabaseClient['auth']) => Promise<Outcome<Value>>,
  ): Promise<Outcome<Value>> {
    await readStored();
    if (!open) {
      const { fetch, closed } = closingOnFailure(line.fetch);
      const { auth } = createServerClient(settings.SUPABASE_URL, line.key, {
        cookieOptions: { name: cookieName },
        cookies: { getAll: () => jar.getAll(), setAll: save },
        global: { fetch, headers: line.headers },
      });
      open = { auth, closed };
    }
    return Promise.race([open.closed, work(open.auth)]);
  }

  return {
    async accessToken() {
      const stored = await readStored();
      if (!stored || stored.expiresAtMs - Date.now() > REFRESH_WITHIN_MS)
        return { value: stored?.accessToken ?? null };
      return call(async (auth) => ({ value: (await auth.getSession()).data.session?.access_token ?? null }));
    },

    storedToken: async () => (await readStored())?.accessToken ?? null,

    signIn: (email, password) =>
      call(async (auth) => tokenOf(await auth.signInWithPassword({ email, password }))),

    spendLink: (tokenHash, type) =>
      call(async (auth) => tokenOf(await auth.verifyOtp({ token_hash: tokenHash, type }))),

    startSocial: (provider, redirectTo) =>
      call(async (auth) => {
        // Microsoft gives the address only when asked.
        const options = { redirectTo, scopes: provider === 'azure' ? 'email' : undefined };
        const { data, error } = await auth.signInWithOAuth({ provider, options });
        return outcomeOf(error, data.url ?? '');
      }),

    finishSocial: (code) => call(async (auth) => tokenOf(await auth.exchangeCodeForSession(code))),

    setPassword: (password) =>
      call(async (auth) => {
        const { error } = await auth.updateUser({ password });
        if (!error) await auth.signOut({ scope: 'others' });
        return outcomeOf(error, null);
      }),

    changeAddress: (email, emailRedirectTo) =>
      call(async (auth) => outcomeOf((await auth.updateUser({ email }, { emailRedirectTo })).error, null)),

    async signOut() {
      await call(async (auth) => outcomeOf((await auth.signOut({ scope: 'local' })).error, null));
      // The library keeps the cookie when the auth server cannot be reached.
      forget();
    },
  };
}
