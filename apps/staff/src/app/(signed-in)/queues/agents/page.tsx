'use client';

import { Empty, Page, TwoLines } from '@manzil/ui';
import { api, PAGING, PagedTable } from '@manzil/web';
import type { ReactNode } from 'react';

export default function AgentQueuePage(): ReactNode {
  const query = api.agents.list.useInfiniteQuery({ status: 'pending' }, PAGING);
  return (
    <Page
      title="Agents to approve"
      subtitle="Firms that signed themselves up. Open one to read its documents and decide."
    >
      <PagedTable
        label="Agents to approve"
        query={query}
        href={({ id }) => `/agents/${id}`}
        columns={[
          { header: 'Firm', cell: ({ name, address }) => <TwoLines second={address}>{name}</TwoLines> },
          { header: 'Phone', cell: ({ phone }) => phone },
          { header: 'E-mail', cell: ({ email }) => <span className="wrap-anywhere">{email}</span> },
        ]}
        empty={<Empty title="Nobody is waiting">The sign-up link for agents is under Settings.</Empty>}
      />
    </Page>
  );
}
