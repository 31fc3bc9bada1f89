import { counted } from '@manzil/rules';
import type { PortalBookingSummary } from '@manzil/rules/contracts';
import { ButtonLink, Empty, TwoLines } from '@manzil/ui';
import { Balance, BookingBadge, type PagedQuery, PagedTable, useFormat } from '@manzil/web';
import type { ReactNode } from 'react';

interface BookingsTableProps {
  query: PagedQuery<PortalBookingSummary>;
  title?: string;
  action?: ReactNode;
  filters?: unknown[];
}

export function BookingsTable(props: BookingsTableProps): ReactNode {
  const format = useFormat();
  return (
    <PagedTable
      {...props}
      label="Bookings"
      href={(booking) => `/bookings/${booking.id}`}
      empty={
        <Empty
          title="No bookings yet"
          action={<ButtonLink href="/departures">See the departures</ButtonLink>}
        >
          Choose a departure and hold places for your customers.
        </Empty>
      }
      columns={[
        {
          header: 'Booking',
          cell: (booking) => (
            <TwoLines second={`${booking.number} · ${counted(booking.travellerCount, 'traveller')}`}>
              {booking.leadName}
            </TwoLines>
          ),
        },
        {
          header: 'Departure',
          cell: ({ departure }) => (
            <TwoLines second={format.date(departure.departsOn)}>{departure.title}</TwoLines>
          ),
        },
        {
          header: 'Status',
          cell: ({ status, holdExpiresAt }) => (
            <TwoLines second={holdExpiresAt && `Held until ${format.instant(holdExpiresAt)}`}>
              <BookingBadge status={status} />
            </TwoLines>
          ),
        },
        {
          header: 'Balance',
          kind: 'figure',
          cell: ({ money }) => money && <Balance amount={money.balance} />,
        },
      ]}
    />
  );
}
