'use client';

import type { PortalBookingView } from '@manzil/rules/contracts';
import { Notice, Page } from '@manzil/ui';
import { useParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { Loaded, LoadedPage, whenFresh } from '../client/loaded.tsx';
import { PortalBookingForm, type PortalFormProps } from './booking-form.tsx';
import { NextStep } from './next-step.tsx';
import { usePortal } from './use-portal.ts';

function Correction({ booking, picker }: PortalFormProps & { booking: PortalBookingView }): ReactNode {
  const offer = usePortal().portal.departures.get.useQuery({ id: booking.departure.id });
  const expired = booking.status === 'expired';
  // As it was on opening: the form must not vanish while it is being saved.
  const [editable] = useState(expired || booking.status === 'needs_correction');
  return (
    <Page
      title={expired ? 'Hold the places again' : 'Correct the booking'}
      subtitle={booking.departure.title}
      back={{ href: `/bookings/${booking.id}`, label: booking.number }}
    >
      {booking.statusReason && (
        <Notice tone="warn" title="What the office asked for">
          {booking.statusReason}
        </Notice>
      )}
      {!editable ? (
        <NextStep booking={booking} />
      ) : (
        <Loaded query={offer}>
          {(departure) => <PortalBookingForm departure={departure} booking={booking} picker={picker} />}
        </Loaded>
      )}
    </Page>
  );
}

export function CorrectPage({ picker }: PortalFormProps): ReactNode {
  const { id } = useParams<{ id: string }>();
  const booking = usePortal().portal.bookings.get.useQuery({ id });
  return (
    <LoadedPage title="Booking" query={whenFresh(booking)}>
      {(loaded) => <Correction booking={loaded} picker={picker} />}
    </LoadedPage>
  );
}
