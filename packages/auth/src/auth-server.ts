import { keysOf, PROVIDER_LABELS, type Provider } from '@manzil/rules';
import type { Settings } from '@manzil/settings';
import { createClient, type SupabaseClient } from '@supabase/supabase-js';
import { authUrl, lineTo, type Outcome, outcomeOf } from './line.ts';

/** The calls that leave the visitor's cookie alone. */
export interface AuthServer {
  providers(): Promise<Outcome<Provider[]>>;
  /** With `create`, an address that the auth server does not know gets an account with a random password. */
  sendSignInLink(email: string, redirectTo: string, options: { create: boolean }): Promise<Outcome<null>>;
  sendResetLink(email: string, redirectTo: string): Promise<Outcome<null>>;
  /** Returns whose password it is. */
  checkPassword(email: string, password: string): Promise<Outcome<{ userId: string }>>;
  /** Returns nothing while the other mailbox has yet to confirm. */
  confirmAddressChange(tokenHash: string): Promise<Outcome<{ userId: string; email: string } | null>>;
}

export function authServer(settings: Settings, address: string | null): AuthServer {
  const line = lineTo(settings, address);

  /** Any session that the work opens is closed again. */
  async function briefly<Result>(work: (auth: SupabaseClient['auth']) => Promise<Result>): Promise<Result> {
    const { auth } = createClient(settings.SUPABASE_URL, line.key, {
      auth: { persistSession: false, autoRefreshToken: false, detectSessionInUrl: false },
      global: line,
    });
    const result = await work(auth);
    await auth.signOut({ scope: 'local' });
    return result;
  }

  return {
    async providers() {
      try {
        const response = await line.fetch(authUrl(settings, 'settings'), { headers: { apikey: line.key } });
        const { external } = (await response.json()) as { external: Record<string, boolean> };
        return { value: keysOf(PROVIDER_LABELS).filter((provider) => external[provider]) };
      } catch {
        return { problem: 'unreachable' };
      }
    },

    sendSignInLink: (email, emailRedirectTo, { create }) =>
      briefly(async (auth) => {
        const { error } = await auth.signInWithOtp({
          email,
          options: { emailRedirectTo, shouldCreateUser: create },
        });
        return outcomeOf(error, null);
      }),

    sendResetLink: (email, redirectTo) =>
      briefly(async (auth) =>
        outcomeOf((await auth.resetPasswordForEmail(email, { redirectTo })).error, null),
      ),

    checkPassword: (email, password) =>
      briefly(async (auth) => {
        const { data, error } = await auth.signInWithPassword({ email, password });
        return outcomeOf(error, { userId: data.user?.id ?? '' });
      }),

    confirmAddressChange: (tokenHash) =>
      briefly(async (auth) => {
        const { data, error } = await auth.verifyOtp({ token_hash: tokenHash, type: 'email_change' });
        const user = data.session?.user;
        return outcomeOf(error, user ? { userId: user.id, email: user.email ?? '' } : null);
      }),
  };
}
