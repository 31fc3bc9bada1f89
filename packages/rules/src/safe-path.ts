const OWN_ORIGIN = 'http://manzil.invalid';
const LONGEST_PATH = 500;

/** Where to go after signing in. Whatever was asked for, it is a path in this app. */
export function safePath(wanted: unknown): string {
  const url = typeof wanted === 'string' && wanted.startsWith('/') ? URL.parse(wanted, OWN_ORIGIN) : null;
  const path = url?.origin === OWN_ORIGIN ? url.pathname + url.search : '/';
  return path.startsWith('//') || path.length > LONGEST_PATH ? '/' : path;
}
