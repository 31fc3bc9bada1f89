'use client';

import { CorrectPage } from '@manzil/web/portal/correct-page';
import type { ReactNode } from 'react';
import { OwnCustomerPicker } from '#components/own-customer-picker.tsx';

export default function Page(): ReactNode {
  return <CorrectPage picker={(add) => <OwnCustomerPicker onPick={add} />} />;
}
