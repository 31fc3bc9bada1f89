'use client';

import { sum } from '@manzil/rules';
import { ButtonLink, Empty, Page } from '@manzil/ui';
import { api, FilterBar, PAGING, PagedTable, rowsOf, useFormat, useSearchFilter } from '@manzil/web';
import type { ReactNode } from 'react';
import { bookingHref, useBookingColumns } from '#components/bookings/booking-columns.tsx';
import { useBulkAction } from '#components/bulk-action.tsx';
import { Permitted } from '#components/permitted.tsx';

function OperationsQueue(): ReactNode {
  const format = useFormat();
  const search = useSearchFilter('Name or booking number');
  const bookings = api.bookings.list.useInfiniteQuery(
    { queue: 'operations', sort: 'departure', search: search.value },
    PAGING,
  );
  const { booking, departure, payer, total } = useBookingColumns();
  const bulk = useBulkAction({
    rows: rowsOf(bookings),
    verb: 'Confirm',
    noun: 'booking',
    description: (rows) =>
      `This issues invoices for ${format.money(sum(rows.map((row) => row.money.total)))} in all, which cannot be edited afterwards.`,
    labelOf: ({ number }) => number,
    run: (client, { id, version }) => client.bookings.confirm.mutate({ id, version }),
  });
  return (
    <Page
      title="Operations approval"
      subtitle="Finance has approved these. Those leaving soonest come first."
      actions={bulk.button}
    >
      {bulk.report}
      <FilterBar>{search.control}</FilterBar>
      <PagedTable
        label="Bookings waiting for operations"
        query={bookings}
        filters={[search.value]}
        href={bookingHref}
        selection={bulk.selection}
        columns={[
          booking,
          departure,
          payer,
          total,
          {
            header: 'Decision',
            kind: 'actions',
            cell: (row) => (
              <ButtonLink size="small" prefetch={false} href={bookingHref(row)}>
                Review
              </ButtonLink>
            ),
          },
        ]}
        empty={
          <Empty title="Nothing is waiting for operations">
            Bookings arrive here once finance has approved them.
          </Empty>
        }
      />
    </Page>
  );
}

export default function OperationsQueuePage(): ReactNode {
  return (
    <Permitted to="bookings.approve_operations">
      <OperationsQueue />
    </Permitted>
  );
}
