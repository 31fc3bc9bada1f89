import { type NavItem, TabShell } from '@manzil/ui';
import type { ReactNode } from 'react';
import { DemoNote } from '../client/account-controls.tsx';
import { useMe } from '../client/me.ts';

export function PortalShell({ items, children }: { items: NavItem[]; children: ReactNode }): ReactNode {
  const { agency, party, name } = useMe();
  const footer = (
    <>
      {(agency.phone || agency.email) && (
        <p className="flex flex-wrap items-center gap-x-3">
          Questions? Contact the office.
          {agency.phone && (
            <a className="link py-1" href={`tel:${agency.phone}`}>
              {agency.phone}
            </a>
          )}
          {agency.email && (
            <a className="link py-1" href={`mailto:${agency.email}`}>
              {agency.email}
            </a>
          )}
        </p>
      )}
      <DemoNote />
    </>
  );
  return (
    <TabShell brand={{ name: agency.name, caption: party?.name ?? name }} items={items} footer={footer}>
      {children}
    </TabShell>
  );
}
