'use client';

import { DEPARTURE_KIND_LABELS, DEPARTURE_SORTS, DEPARTURE_STATUS_LABELS } from '@manzil/rules';
import { ButtonLink, Empty, Page } from '@manzil/ui';
import { api, FilterBar, PAGING, PagedTable, useCan, useChoiceFilter, useSearchFilter } from '@manzil/web';
import type { ReactNode } from 'react';
import { useDepartureColumns } from '#components/departures/departure-columns.tsx';
import { ExportButton } from '#components/export-button.tsx';

export default function DeparturesPage(): ReactNode {
  const search = useSearchFilter('Search departures');
  const kind = useChoiceFilter('kind', 'Kind', DEPARTURE_KIND_LABELS, 'All kinds');
  const status = useChoiceFilter('status', 'Status', DEPARTURE_STATUS_LABELS, 'Any status');
  const sort = useChoiceFilter('sort', 'Sort', DEPARTURE_SORTS);
  const filter = { search: search.value, kind: kind.value, status: status.value, sort: sort.value };
  const departures = api.departures.list.useInfiniteQuery(filter, PAGING);
  const create = useCan()('departures.create') && (
    <ButtonLink href="/departures/new" variant="primary">
      New departure
    </ButtonLink>
  );
  return (
    <Page
      title="Departures"
      actions={
        <>
          <ExportButton needs="departures.export" run={(client) => client.departures.export.mutate(filter)} />
          {create}
        </>
      }
    >
      <FilterBar>
        {search.control}
        {kind.control}
        {status.control}
        {sort.control}
      </FilterBar>
      <PagedTable
        label="Departures"
        query={departures}
        filters={[search.value, kind.value, status.value]}
        href={({ id }) => `/departures/${id}`}
        columns={useDepartureColumns()}
        empty={
          <Empty title="No departures yet">
            A departure has dates, a capacity and prices. Bookings are made on one.
          </Empty>
        }
      />
    </Page>
  );
}
