'use client';

import { PortalShell } from '@manzil/web/portal/portal-shell';
import { CircleUser, Luggage, Plane } from 'lucide-react';
import type { ReactNode } from 'react';

const PLACES = [
  { href: '/', label: 'My trips', icon: Luggage },
  { href: '/departures', label: 'Book a trip', icon: Plane },
  { href: '/account', label: 'Account', icon: CircleUser },
];

export function Shell({ children }: { children: ReactNode }): ReactNode {
  return <PortalShell items={PLACES}>{children}</PortalShell>;
}
