import { type ApiCaller, createCaller, createContext, createServices, type Services } from '@manzil/api';
import { settings } from '@manzil/settings';
import { cookies, headers } from 'next/headers';
import { THIS_APP } from '../this-app.ts';

// Next loads this module once for pages and once for routes, and again on every edit. They share one pool.
const shared = globalThis as { manzilServices?: Services };

export function services(): Services {
  shared.manzilServices ??= createServices(settings());
  return shared.manzilServices;
}

/** The router, called in-process as the current visitor. Only an action or a route may write cookies. */
export async function serverApi(cookieAccess: 'read' | 'write'): Promise<ApiCaller> {
  const store = await cookies();
  const context = createContext(services(), THIS_APP, await headers(), {
    getAll: () => store.getAll(),
    setAll(changed) {
      if (cookieAccess === 'write')
        for (const { name, value, options } of changed) store.set(name, value, options);
    },
  });
  return createCaller(context);
}
