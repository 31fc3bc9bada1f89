'use client';

import { Button, ButtonLink, Empty } from '@manzil/ui';
import type { ReactNode } from 'react';

function Alone({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <main className="grid min-h-dvh place-content-center">
      <title>{`${title} · Manzil`}</title>
      <h1 className="sr-only">{title}</h1>
      {children}
    </main>
  );
}

export function NotFoundPage(): ReactNode {
  return (
    <Alone title="Not found">
      <Empty title="There is no such page" action={<ButtonLink href="/">Go to the home page</ButtonLink>}>
        The link may be wrong or out of date.
      </Empty>
    </Alone>
  );
}

export function ErrorPage({ error }: { error: { digest?: string } }): ReactNode {
  return (
    <Alone title="Something went wrong">
      <Empty
        title="This page could not be shown"
        action={<Button onClick={() => location.reload()}>Try again</Button>}
      >
        Anything that you had saved is safe.
        {error.digest && ` If this keeps happening, quote ${error.digest}.`}
      </Empty>
    </Alone>
  );
}
