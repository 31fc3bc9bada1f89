import { type CookieToSet, cookieSession } from '@manzil/auth';
import { type AppName, settings } from '@manzil/settings';
import { type NextRequest, NextResponse } from 'next/server';
import { SIGN_IN_PATH, signInPath } from '../sign-in/sign-in-path.ts';

/**
 * Runs before each page: refreshes the session, which a page cannot do while it renders, and sends
 * visitors without one to sign in. It guards no data; the procedures do that.
 */
export function createGate(app: AppName): (request: NextRequest) => Promise<NextResponse> {
  return async (request) => {
    const { pathname, search } = request.nextUrl;
    if (pathname === SIGN_IN_PATH) return NextResponse.next();

    const refreshed: CookieToSet[] = [];
    const session = cookieSession(settings(), app, {
      getAll: () => request.cookies.getAll(),
      setAll(cookies) {
        refreshed.push(...cookies);
        for (const { name, value } of cookies) request.cookies.set(name, value);
      },
    });
    const response = (await session.accessToken())
      ? NextResponse.next({ request })
      : NextResponse.redirect(new URL(signInPath(pathname + search), request.url), 303);
    for (const { name, value, options } of refreshed) response.cookies.set(name, value, options);
    return response;
  };
}
