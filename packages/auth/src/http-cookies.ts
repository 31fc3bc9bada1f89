import { parseCookieHeader, serializeCookieHeader } from '@supabase/ssr';
import type { CookieJar } from './cookie-session.ts';

/** Reads a request's cookies, and writes changes to the response's headers. */
export function headerCookieJar(request: Headers, response: Headers): CookieJar {
  const parsed = parseCookieHeader(request.get('cookie') ?? '');
  const current = new Map(parsed.map(({ name, value }) => [name, value ?? '']));
  return {
    getAll: () => [...current].map(([name, value]) => ({ name, value })),
    setAll(cookies) {
      for (const { name, value, options } of cookies) {
        if (value) current.set(name, value);
        else current.delete(name);
        response.append('set-cookie', serializeCookieHeader(name, value, options));
      }
    },
  };
}
