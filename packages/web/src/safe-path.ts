const OWN_ORIGIN = 'http://manzil.invalid';

/** Where to go after signing in. Whatever was asked for, it is a path in this app. */
export function safePath(wanted: unknown): string {
  const url = typeof wanted === 'string' && wanted.startsWith('/') ? URL.parse(wanted, OWN_ORIGIN) : null;
  return url?.origin === OWN_ORIGIN && !url.pathname.startsWith('//') ? url.pathname + url.search : '/';
}
