import type { PortalBookingSummary } from '@manzil/rules/contracts';
import { ButtonLink, Empty, TwoLines } from '@manzil/ui';
import {
  Balance,
  BOOKING_COLUMN,
  BookingBadge,
  departureColumn,
  heldUntil,
  type PagedQuery,
  PagedTable,
  useFormat,
} from '@manzil/web';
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
        BOOKING_COLUMN,
        departureColumn(format),
        {
          header: 'Status',
          cell: (booking) => (
            <TwoLines second={heldUntil(booking, format)}>
              <BookingBadge status={booking.status} />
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
