'use client';

import { BOOKING_STATUS_LABELS } from '@manzil/rules';
import { ButtonLink, Page } from '@manzil/ui';
import { api, FilterBar, PAGING, useChoiceFilter, useSearchFilter } from '@manzil/web';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { BookingsTable } from '#components/bookings-table.tsx';

const { draft: _, ...STATUSES } = BOOKING_STATUS_LABELS;

export default function BookingsPage(): ReactNode {
  const travellerId = useSearchParams().get('customer') ?? undefined;
  const search = useSearchFilter('Name, passport or booking number');
  const status = useChoiceFilter('status', 'Status', STATUSES, 'Any status');
  const bookings = api.agent.bookings.list.useInfiniteQuery(
    { search: search.value, status: status.value, travellerId },
    PAGING,
  );
  return (
    <Page
      title="Bookings"
      actions={
        <ButtonLink href="/departures" variant="primary">
          New booking
        </ButtonLink>
      }
    >
      <FilterBar>
        {search.control}
        {status.control}
        {travellerId && <ButtonLink href="/bookings">One customer’s only: show all</ButtonLink>}
      </FilterBar>
      <BookingsTable query={bookings} filters={[search.value, status.value, travellerId]} />
    </Page>
  );
}
