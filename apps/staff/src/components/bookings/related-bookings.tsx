import { Empty } from '@manzil/ui';
import { api, PAGING, PagedTable, useCan } from '@manzil/web';
import type { ReactNode } from 'react';
import { bookingHref, useBookingColumns } from './booking-columns.tsx';

/** The bookings of one departure, or of one customer or agent. */
export function RelatedBookings({ of }: { of: { departureId: string } | { partyId: string } }): ReactNode {
  const allowed = useCan()('bookings.view');
  const bookings = api.bookings.list.useInfiniteQuery({ ...of, limit: 25 }, { ...PAGING, enabled: allowed });
  const { booking, departure, payer, status, balance } = useBookingColumns();
  if (!allowed) return null;
  return (
    <PagedTable
      title="Bookings"
      label="Bookings"
      query={bookings}
      href={bookingHref}
      columns={[booking, 'partyId' in of ? departure : payer, status, balance]}
      empty={<Empty title="No bookings yet">They appear here from the office and from both portals.</Empty>}
    />
  );
}
