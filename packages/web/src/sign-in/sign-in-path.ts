export const SIGN_IN_PATH = '/sign-in';

export function signInPath(returnTo: string): string {
  return returnTo === '/' ? SIGN_IN_PATH : `${SIGN_IN_PATH}?next=${encodeURIComponent(returnTo)}`;
}
