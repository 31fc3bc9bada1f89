'use client';

import { describeStatus, UNDECIDED } from '@manzil/rules';
import type { BookingView } from '@manzil/rules/contracts';
import { Notice, Page } from '@manzil/ui';
import { api, LoadedPage, whenFresh } from '@manzil/web';
import { useParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { BookingForm } from '#components/bookings/booking-form.tsx';
import { OnlyToRead, Permitted } from '#components/permitted.tsx';

function EditBooking({ booking }: { booking: BookingView }): ReactNode {
  const { id, number, status, statusReason, departure, payer } = booking;
  // As it was on opening, so that somebody else's decision does not take away what is being typed.
  const [editable] = useState(UNDECIDED.includes(status));
  return (
    <Page
      title={`Edit ${number}`}
      subtitle={`${departure.title} · paid for by ${payer.name}`}
      back={{ href: `/bookings/${id}`, label: number }}
    >
      {!UNDECIDED.includes(status) && (
        <Notice tone="danger">This booking {describeStatus(status)}, so it cannot be edited.</Notice>
      )}
      {status === 'needs_correction' && (
        <Notice tone="warn" title="What operations asked for">
          {statusReason}
        </Notice>
      )}
      {!booking.mayChange && <OnlyToRead />}
      {editable && booking.mayChange && (
        <BookingForm
          booking={booking}
          start={{ departureId: departure.id, payerId: payer.id, payerKind: payer.kind }}
        />
      )}
    </Page>
  );
}

export default function EditBookingPage(): ReactNode {
  const query = api.bookings.get.useQuery(useParams<{ id: string }>());
  return (
    <Permitted to="bookings.edit">
      <LoadedPage title="Edit booking" query={whenFresh(query)}>
        {(booking) => <EditBooking booking={booking} />}
      </LoadedPage>
    </Permitted>
  );
}
