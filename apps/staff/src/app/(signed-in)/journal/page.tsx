'use client';

import { ENTRY_SORTS, ENTRY_SOURCE_LABELS } from '@manzil/rules';
import { Empty, Page, TwoLines } from '@manzil/ui';
import {
  api,
  FilterBar,
  PAGING,
  PagedTable,
  useChoiceFilter,
  useDateFilter,
  useFormat,
  useSearchFilter,
} from '@manzil/web';
import type { ReactNode } from 'react';
import { ExportButton } from '#components/export-button.tsx';

export default function JournalPage(): ReactNode {
  const format = useFormat();
  const search = useSearchFilter('Name or number');
  const source = useChoiceFilter('source', 'Kind', ENTRY_SOURCE_LABELS, 'All kinds');
  const from = useDateFilter('from', 'From');
  const to = useDateFilter('to', 'To');
  const sort = useChoiceFilter('sort', 'Sort', ENTRY_SORTS);
  const narrowing = { search: search.value, source: source.value, from: from.value, to: to.value };
  const filter = { ...narrowing, sort: sort.value };
  const entries = api.journals.list.useInfiniteQuery(filter, PAGING);
  return (
    <Page
      title="Journal"
      subtitle="Every entry in the ledger. A posted entry never changes."
      actions={
        <ExportButton needs="journals.export" run={(client) => client.journals.export.mutate(filter)} />
      }
    >
      <FilterBar>
        {search.control}
        {source.control}
        {from.control}
        {to.control}
        {sort.control}
      </FilterBar>
      <PagedTable
        label="Entries"
        query={entries}
        filters={Object.values(narrowing)}
        href={({ id }) => `/journal/${id}`}
        columns={[
          {
            header: 'Entry',
            cell: ({ reference, narration }) => <TwoLines second={narration}>{reference}</TwoLines>,
          },
          { header: 'Date', cell: ({ date }) => format.date(date) },
          { header: 'Posted by', cell: ({ postedBy }) => postedBy },
          { header: 'Debits', kind: 'figure', cell: ({ amount }) => format.money(amount) },
        ]}
        empty={
          <Empty title="Nothing is posted yet">Verified receipts and invoices post here by themselves.</Empty>
        }
      />
    </Page>
  );
}
