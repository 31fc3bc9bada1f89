import { type ApiCaller, createCaller, createContext, createRuntime, type Runtime } from '@manzil/api';
import { type AppName, settings } from '@manzil/settings';
import { cookies, headers } from 'next/headers';

// Next loads this module once for pages and once for routes, and again on every edit. They share one pool.
const shared = globalThis as { manzilRuntime?: Runtime };

export function runtime(): Runtime {
  shared.manzilRuntime ??= createRuntime(settings());
  return shared.manzilRuntime;
}

/** The router, called in-process as the current visitor. Only an action or a route may write cookies. */
export async function serverApi(app: AppName, cookieAccess: 'read' | 'write'): Promise<ApiCaller> {
  const store = await cookies();
  const context = createContext(runtime(), app, await headers(), {
    getAll: () => store.getAll(),
    setAll(changed) {
      if (cookieAccess === 'write')
        for (const { name, value, options } of changed) store.set(name, value, options);
    },
  });
  return createCaller(context);
}
