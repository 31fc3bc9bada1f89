'use client';

import { NAME_SORTS } from '@manzil/rules';
import { Empty, Page, TwoLines } from '@manzil/ui';
import { api, FilterBar, PAGING, PagedTable, useChoiceFilter, useFormat, useSearchFilter } from '@manzil/web';
import type { ReactNode } from 'react';

export default function CustomersPage(): ReactNode {
  const format = useFormat();
  const search = useSearchFilter('Name or passport number');
  const sort = useChoiceFilter('sort', 'Sort', NAME_SORTS);
  const customers = api.agent.travellers.list.useInfiniteQuery(
    { search: search.value, sort: sort.value },
    PAGING,
  );
  return (
    <Page title="Customers" subtitle="Everyone you have booked. Choose one to find their bookings.">
      <FilterBar>
        {search.control}
        {sort.control}
      </FilterBar>
      <PagedTable
        label="Customers"
        query={customers}
        filters={[search.value]}
        href={(person) => `/bookings?customer=${person.id}`}
        empty={<Empty title="No customers yet">The travellers on your first booking will appear here.</Empty>}
        columns={[
          { header: 'Name', cell: (person) => person.name },
          { header: 'Date of birth', cell: ({ birthDate }) => birthDate && format.date(birthDate) },
          {
            header: 'Passport',
            cell: ({ passport }) =>
              passport && (
                <TwoLines second={`Expires ${format.date(passport.expiresOn)}`}>{passport.number}</TwoLines>
              ),
          },
        ]}
      />
    </Page>
  );
}
