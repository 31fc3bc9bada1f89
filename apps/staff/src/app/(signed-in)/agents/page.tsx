'use client';

import { AGENT_STATUS_LABELS, NAME_SORTS } from '@manzil/rules';
import { Button, Empty, Page, TwoLines } from '@manzil/ui';
import {
  api,
  FilterBar,
  PAGING,
  PagedTable,
  useCan,
  useChoiceFilter,
  useFormat,
  useSearchFilter,
} from '@manzil/web';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { ExportButton } from '#components/export-button.tsx';
import { AgentBadge } from '#components/parties/agent-application.tsx';
import { AgentDialog } from '#components/parties/agent-dialogs.tsx';

export default function AgentsPage(): ReactNode {
  const router = useRouter();
  const format = useFormat();
  const [adding, setAdding] = useState(false);
  const search = useSearchFilter('Name, phone or e-mail');
  const sort = useChoiceFilter('sort', 'Sort', NAME_SORTS);
  const status = useChoiceFilter('status', 'Status', AGENT_STATUS_LABELS, 'Any status');
  const filter = { search: search.value, status: status.value, sort: sort.value };
  const agents = api.agents.list.useInfiniteQuery(filter, PAGING);
  const create = useCan()('agents.create') && (
    <Button variant="primary" onClick={() => setAdding(true)}>
      New agent
    </Button>
  );
  return (
    <Page
      title="Agents"
      actions={
        <>
          <ExportButton needs="agents.export" run={(client) => client.agents.export.mutate(filter)} />
          {create}
        </>
      }
    >
      <FilterBar>
        {search.control}
        {status.control}
        {sort.control}
      </FilterBar>
      <PagedTable
        label="Agents"
        query={agents}
        filters={[search.value, status.value]}
        href={({ id }) => `/agents/${id}`}
        columns={[
          { header: 'Agent', cell: ({ name, address }) => <TwoLines second={address}>{name}</TwoLines> },
          { header: 'Status', cell: (agent) => <AgentBadge status={agent.status} /> },
          { header: 'Phone', cell: ({ phone }) => phone },
          { header: 'Credit limit', kind: 'figure', cell: ({ credit }) => format.money(credit.limit) },
          { header: 'Credit used', kind: 'figure', cell: ({ credit }) => format.money(credit.used) },
        ]}
        empty={
          <Empty title="No agents yet">An agent is a partner firm that books for its own customers.</Empty>
        }
      />
      {adding && (
        <AgentDialog onSaved={(id) => router.push(`/agents/${id}`)} onClose={() => setAdding(false)} />
      )}
    </Page>
  );
}
