import { SignedIn } from '@manzil/web/server';
import type { ReactNode } from 'react';
import { Shell } from '#components/shell.tsx';

export default function SignedInLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <SignedIn>
      <Shell>{children}</Shell>
    </SignedIn>
  );
}
