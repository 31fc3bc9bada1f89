import { createGate } from '@manzil/web/gate';

export const proxy = createGate('agent');

export const config = { matcher: '/((?!api/|_next/|icon.svg|favicon.ico).*)' };
