'use client';

import { BOOKING_QUEUES, BOOKING_SORTS, BOOKING_STATUS_LABELS, CHANNEL_LABELS } from '@manzil/rules';
import { ButtonLink, Empty, Page } from '@manzil/ui';
import { api, FilterBar, PAGING, PagedTable, useCan, useChoiceFilter, useSearchFilter } from '@manzil/web';
import type { ReactNode } from 'react';
import { bookingHref, useBookingColumns } from '#components/bookings/booking-columns.tsx';
import { ExportButton } from '#components/export-button.tsx';

export default function BookingsPage(): ReactNode {
  const search = useSearchFilter('Name, phone, passport or booking number');
  const status = useChoiceFilter('status', 'Status', BOOKING_STATUS_LABELS, 'Any status');
  const queue = useChoiceFilter('queue', 'Stage', BOOKING_QUEUES, 'Any stage');
  const channel = useChoiceFilter('channel', 'Made in', CHANNEL_LABELS, 'Any source');
  const sort = useChoiceFilter('sort', 'Sort', BOOKING_SORTS);
  const filter = {
    search: search.value,
    status: status.value,
    queue: queue.value,
    channel: channel.value,
    sort: sort.value ?? 'newest',
  };
  const bookings = api.bookings.list.useInfiniteQuery(filter, PAGING);
  const create = useCan()('bookings.create') && (
    <ButtonLink href="/bookings/new" variant="primary">
      New booking
    </ButtonLink>
  );
  return (
    <Page
      title="Bookings"
      actions={
        <>
          <ExportButton needs="bookings.export" run={(client) => client.bookings.export.mutate(filter)} />
          {create}
        </>
      }
    >
      <FilterBar>
        {search.control}
        {status.control}
        {queue.control}
        {channel.control}
        {sort.control}
      </FilterBar>
      <PagedTable
        label="Bookings"
        query={bookings}
        filters={[search.value, status.value, queue.value, channel.value]}
        href={bookingHref}
        columns={Object.values(useBookingColumns())}
        empty={<Empty title="No bookings yet">They appear here from the office and from both portals.</Empty>}
      />
    </Page>
  );
}
