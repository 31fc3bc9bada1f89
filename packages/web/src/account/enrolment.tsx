'use client';

import { buttonClass, Notice } from '@manzil/ui';
import type { ReactNode } from 'react';
import { api } from '../client/api.ts';
import { Loaded } from '../client/loaded.tsx';
import { ApiProvider } from '../client/providers.tsx';
import { FactorsCard } from './factors-card.tsx';

function Factors({ next }: { next: string }): ReactNode {
  const query = api.account.get.useQuery();
  return (
    <Loaded query={query}>
      {(account) => (
        <>
          <FactorsCard account={account} />
          {account.factors.some((factor) => factor.on) && (
            <a href={next} className={buttonClass({ variant: 'primary' })}>
              Continue
            </a>
          )}
        </>
      )}
    </Loaded>
  );
}

/** For someone whose role needs a second factor, before they can see anything else. */
export function Enrolment({ next }: { next: string }): ReactNode {
  return (
    <ApiProvider>
      <noscript>
        <Notice tone="warn">Turning on a second factor needs JavaScript.</Notice>
      </noscript>
      <Factors next={next} />
    </ApiProvider>
  );
}
