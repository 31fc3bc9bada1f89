import { SecurityPage } from '@manzil/web/security-page';
import type { ReactNode } from 'react';
import { ApiKeysCard } from '#components/access/api-keys-card.tsx';

export default function StaffSecurityPage(): ReactNode {
  return <SecurityPage more={<ApiKeysCard />} />;
}
