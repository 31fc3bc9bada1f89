'use client';

import { CorrectPage } from '@manzil/web/portal/correct-page';
import type { ReactNode } from 'react';

export default function Page(): ReactNode {
  return <CorrectPage />;
}
