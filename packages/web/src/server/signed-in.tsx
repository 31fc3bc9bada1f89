import type { AppName } from '@manzil/settings';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Providers } from '../client/providers.tsx';
import { SIGN_IN_PATH } from '../sign-in/sign-in-path.ts';
import { isRefusal } from './refusals.ts';
import { serverApi } from './runtime.ts';

/** Wraps every page that needs a sign-in, and tells them who is there. */
export async function SignedIn({ app, children }: { app: AppName; children: ReactNode }): Promise<ReactNode> {
  const api = await serverApi(app, 'read');
  const me = await api.auth.me().catch((error: unknown) => {
    if (isRefusal(error) && error.code === 'UNAUTHORIZED') return null;
    throw error;
  });
  if (me?.app !== app) redirect(SIGN_IN_PATH);
  return <Providers me={me}>{children}</Providers>;
}
