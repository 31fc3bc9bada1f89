'use client';

import { Page } from '@manzil/ui';
import type { ReactNode } from 'react';
import { api } from '../client/api.ts';
import { LoadedPage } from '../client/loaded.tsx';
import { useMe } from '../client/me.ts';
import { FactorsCard } from './factors-card.tsx';
import { SessionsCard } from './sessions-card.tsx';
import { SignInCard } from './sign-in-card.tsx';

const TITLE = 'Sign-in and security';

export function SecurityPage({ more }: { more?: ReactNode }): ReactNode {
  const { name, app, agentStatus } = useMe();
  const query = api.account.get.useQuery();
  const hasAccountPage = app === 'customer' || agentStatus === 'approved';
  return (
    <LoadedPage title={TITLE} query={query}>
      {(account) => (
        <Page
          title={TITLE}
          subtitle={name}
          back={hasAccountPage ? { href: '/account', label: 'Account' } : undefined}
          narrow
        >
          <SignInCard account={account} />
          <FactorsCard account={account} />
          {more}
          <SessionsCard />
        </Page>
      )}
    </LoadedPage>
  );
}
