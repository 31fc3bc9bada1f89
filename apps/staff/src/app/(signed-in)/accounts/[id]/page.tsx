'use client';

import type { LedgerLine } from '@manzil/rules/contracts';
import { Empty, Page, Select, TwoLines } from '@manzil/ui';
import { api, FilterBar, PAGING, PagedTable, useCan, useDateFilter, useFormat } from '@manzil/web';
import { useParams, useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { ExportButton } from '#components/export-button.tsx';
import { sideColumns, withSide } from '#components/money/sides.ts';
import { BookingLink } from '#components/permitted.tsx';

export default function AccountPage(): ReactNode {
  const { id } = useParams<{ id: string }>();
  const router = useRouter();
  const format = useFormat();
  const can = useCan();
  const from = useDateFilter('from', 'From');
  const to = useDateFilter('to', 'To');
  const filter = { id, from: from.value, to: to.value };
  const ledger = api.accounts.ledger.useInfiniteQuery(filter, PAGING);
  const accounts = api.accounts.list
    .useQuery({ limit: 200 })
    .data?.items.filter((account) => !account.isGroup);
  const summary = ledger.data?.pages[0];
  const opening = from.value && summary ? `Opening ${withSide(format, summary.opening)} · ` : '';
  return (
    <Page
      title={summary ? `${summary.account.code} ${summary.account.name}` : 'Account'}
      subtitle={summary && `${opening}Closing ${withSide(format, summary.closing)}`}
      back={
        can('trial_balance.view')
          ? { href: `/trial-balance${to.value ? `?asOf=${to.value}` : ''}`, label: 'Trial balance' }
          : undefined
      }
      actions={
        <ExportButton needs="journals.export" run={(client) => client.accounts.exportLedger.mutate(filter)} />
      }
    >
      <FilterBar>
        {accounts && (
          <Select
            aria-label="Account"
            className="max-sm:basis-full"
            value={id}
            options={accounts.map((account) => [account.id, `${account.code} ${account.name}`] as const)}
            onChange={(event) => router.push(`/accounts/${event.target.value}${location.search}`)}
          />
        )}
        {from.control}
        {to.control}
      </FilterBar>
      <PagedTable<LedgerLine>
        label="Lines, newest first"
        query={ledger}
        href={({ entry }) => `/journal/${entry.id}`}
        columns={[
          {
            header: 'Entry',
            cell: ({ entry }) => <TwoLines second={entry.narration}>{entry.reference}</TwoLines>,
          },
          { header: 'Date', cell: ({ entry }) => format.date(entry.date) },
          { header: 'Booking', cell: ({ booking }) => booking && <BookingLink booking={booking} /> },
          ...sideColumns<LedgerLine>(format, (line) => line.amount),
          { header: 'Balance', kind: 'figure', cell: ({ balance }) => withSide(format, balance) },
        ]}
        empty={<Empty title="Nothing was posted here">Try other dates, or another account.</Empty>}
      />
    </Page>
  );
}
