'use client';

import { PortalShell } from '@manzil/web/portal/portal-shell';
import { BookOpen, CircleUser, House, Plane, Users } from 'lucide-react';
import type { ReactNode } from 'react';

const PLACES = [
  { href: '/', label: 'Home', icon: House },
  { href: '/departures', label: 'Departures', icon: Plane },
  { href: '/bookings', label: 'Bookings', icon: BookOpen },
  { href: '/customers', label: 'Customers', icon: Users },
  { href: '/account', label: 'Account', icon: CircleUser },
];

export function Shell({ children }: { children: ReactNode }): ReactNode {
  return <PortalShell items={PLACES}>{children}</PortalShell>;
}
