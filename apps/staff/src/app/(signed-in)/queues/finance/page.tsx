'use client';

import { PAYMENT_POLICY_LABELS } from '@manzil/rules';
import type { BookingSummary } from '@manzil/rules/contracts';
import { Badge, Button, Empty, Page, TwoLines } from '@manzil/ui';
import {
  api,
  ConfirmDialog,
  FilterBar,
  heldUntil,
  PAGING,
  PagedTable,
  rowsOf,
  useFormat,
  useSearchFilter,
} from '@manzil/web';
import { type ReactNode, useState } from 'react';
import { bookingHref, useBookingColumns } from '#components/bookings/booking-columns.tsx';
import { useBulkAction } from '#components/bulk-action.tsx';
import { Permitted } from '#components/permitted.tsx';

function Decision({ booking }: { booking: BookingSummary }): ReactNode {
  const format = useFormat();
  const approve = api.bookings.approveFinance.useMutation();
  const [asking, setAsking] = useState(false);
  const { id, version, number, money } = booking;
  if (money.shortfall > 0) return <Badge tone="warn">{format.money(money.shortfall)} short</Badge>;
  return (
    <>
      <Button size="small" variant="primary" onClick={() => setAsking(true)}>
        Approve
      </Button>
      {asking && (
        <ConfirmDialog
          title={`Approve ${number} for finance?`}
          description={`${booking.payer.name} has paid ${format.money(money.paid)} of ${format.money(money.total)}. It goes to operations next.`}
          submitLabel="Approve"
          done={`${number} has gone to operations.`}
          action={() => approve.mutateAsync({ id, version })}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}

function FinanceQueue(): ReactNode {
  const format = useFormat();
  const search = useSearchFilter('Name or booking number');
  const bookings = api.bookings.list.useInfiniteQuery(
    { queue: 'finance', sort: 'oldest', search: search.value },
    PAGING,
  );
  const { booking, payer, total } = useBookingColumns();
  const bulk = useBulkAction({
    rows: rowsOf(bookings),
    verb: 'Approve',
    noun: 'booking',
    description: () => 'Each is checked against its payment policy again, and then goes to operations.',
    labelOf: ({ number, money }) => (money.shortfall === 0 ? number : undefined),
    run: (client, { id, version }) => client.bookings.approveFinance.mutate({ id, version }),
  });
  return (
    <Page
      title="Finance approval"
      subtitle="A booking can be approved once it meets its payment policy. Oldest first."
      actions={bulk.button}
    >
      {bulk.report}
      <FilterBar>{search.control}</FilterBar>
      <PagedTable
        label="Bookings waiting for finance"
        query={bookings}
        filters={[search.value]}
        href={bookingHref}
        selection={bulk.selection}
        columns={[
          booking,
          payer,
          {
            header: 'Policy',
            cell: (row) => (
              <TwoLines second={heldUntil(row, format)}>{PAYMENT_POLICY_LABELS[row.money.policy]}</TwoLines>
            ),
          },
          total,
          {
            header: 'Paid',
            kind: 'figure',
            cell: ({ money }) => (
              <TwoLines second={money.toVerify > 0 && `${format.money(money.toVerify)} to verify`}>
                {format.money(money.paid)}
              </TwoLines>
            ),
          },
          { header: 'Decision', kind: 'actions', cell: (row) => <Decision booking={row} /> },
        ]}
        empty={
          <Empty title="Nothing is waiting for finance">
            Bookings arrive here as soon as they are submitted.
          </Empty>
        }
      />
    </Page>
  );
}

export default function FinanceQueuePage(): ReactNode {
  return (
    <Permitted to="bookings.approve_finance">
      <FinanceQueue />
    </Permitted>
  );
}
