'use client';

import { Page } from '@manzil/ui';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { BookingForm, type BookingStart } from '#components/bookings/booking-form.tsx';
import { Permitted } from '#components/permitted.tsx';

export default function NewBookingPage(): ReactNode {
  const params = useSearchParams();
  const start: BookingStart = {
    departureId: params.get('departure') ?? '',
    payerKind: params.has('agent') ? 'agent' : 'customer',
    payerId: params.get('agent') ?? params.get('customer') ?? '',
  };
  return (
    <Permitted to="bookings.create">
      <Page title="New booking" back={{ href: '/bookings', label: 'Bookings' }}>
        <BookingForm start={start} />
      </Page>
    </Permitted>
  );
}
