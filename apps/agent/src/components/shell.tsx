'use client';

import { useMe } from '@manzil/web';
import { PortalShell } from '@manzil/web/portal/portal-shell';
import { BookOpen, CircleUser, ClipboardList, House, Plane, ShieldCheck, Users } from 'lucide-react';
import dynamic from 'next/dynamic';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';

const PLACES = [
  { href: '/', label: 'Home', icon: House },
  { href: '/departures', label: 'Departures', icon: Plane },
  { href: '/bookings', label: 'Bookings', icon: BookOpen },
  { href: '/customers', label: 'Customers', icon: Users },
  { href: '/account', label: 'Account', icon: CircleUser },
];

const SECURITY = { href: '/account/security', label: 'Security', icon: ShieldCheck };

const BEFORE_APPROVAL = [{ href: '/', label: 'Your firm', icon: ClipboardList }, SECURITY];

// Approved agents never need it, so it stays out of their pages.
const ApplicationPage = dynamic(
  async () => (await import('./application/application-page.tsx')).ApplicationPage,
);

export function Shell({ children }: { children: ReactNode }): ReactNode {
  const path = usePathname();
  if (useMe().agentStatus === 'approved') return <PortalShell items={PLACES}>{children}</PortalShell>;
  return (
    <PortalShell items={BEFORE_APPROVAL}>
      {path === SECURITY.href ? children : <ApplicationPage />}
    </PortalShell>
  );
}
