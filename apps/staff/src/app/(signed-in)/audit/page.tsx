'use client';

import { AUDIT_KIND_LABELS, ENTRY_SORTS } from '@manzil/rules';
import type { AuditEventView } from '@manzil/rules/contracts';
import { Button, Empty, Notice, Page, TwoLines } from '@manzil/ui';
import {
  api,
  FilterBar,
  PAGING,
  PagedTable,
  useCan,
  useChoiceFilter,
  useDateFilter,
  useFormat,
  useSearchFilter,
} from '@manzil/web';
import { useQueryState } from 'nuqs';
import { type ReactNode, useState } from 'react';
import { AuditEventDialog, KindBadge, SubjectLink } from '#components/access/audit-event.tsx';
import { ExportButton } from '#components/export-button.tsx';
import { Permitted } from '#components/permitted.tsx';

function OneUser({ id, onClear }: { id: string; onClear(): void }): ReactNode {
  const user = api.users.get.useQuery({ id }, { enabled: useCan()('users.view') }).data;
  return (
    <Notice
      tone="neutral"
      action={
        <Button size="small" onClick={onClear}>
          Show everyone
        </Button>
      }
    >
      What {user?.name ?? 'one user'} did, and what was done to their account.
    </Notice>
  );
}

function Audit(): ReactNode {
  const format = useFormat();
  const [opened, setOpened] = useState<AuditEventView>();
  const [userId, setUserId] = useQueryState('user');
  const search = useSearchFilter('Name, words or IP address');
  const kind = useChoiceFilter('kind', 'Kind', AUDIT_KIND_LABELS, 'Everything');
  const from = useDateFilter('from', 'From');
  const to = useDateFilter('to', 'To');
  const sort = useChoiceFilter('sort', 'Sort', ENTRY_SORTS);
  const filter = {
    search: search.value,
    kind: kind.value,
    userId: userId ?? undefined,
    from: from.value,
    to: to.value,
    sort: sort.value,
  };
  const events = api.audit.list.useInfiniteQuery(filter, PAGING);
  const what = (event: AuditEventView): ReactNode => (
    <button
      type="button"
      className="min-h-6 text-start font-medium after:absolute after:inset-0"
      onClick={() => setOpened(event)}
    >
      {event.summary}
    </button>
  );
  return (
    <Page
      title="Audit log"
      subtitle="Nobody can change or remove what is here."
      actions={<ExportButton needs="audit.export" run={(client) => client.audit.export.mutate(filter)} />}
    >
      <FilterBar>
        {search.control}
        {kind.control}
        {sort.control}
        {from.control}
        {to.control}
      </FilterBar>
      {userId && <OneUser id={userId} onClear={() => setUserId(null)} />}
      <PagedTable
        label="Audit log"
        query={events}
        filters={Object.values(filter)}
        columns={[
          { header: 'What', cell: what },
          { header: 'Kind', cell: (event) => <KindBadge kind={event.kind} /> },
          { header: 'About', cell: ({ subject }) => <SubjectLink subject={subject} /> },
          {
            header: 'Who',
            cell: ({ actor, apiKeyName, address }) => (
              <TwoLines second={apiKeyName ? `API key “${apiKeyName}”` : address}>{actor}</TwoLines>
            ),
          },
          {
            header: 'When',
            cell: ({ at }) => <span className="whitespace-nowrap">{format.instant(at)}</span>,
          },
        ]}
        empty={<Empty title="Nothing yet">Every change, sign-in and refusal will appear here.</Empty>}
      />
      {opened && <AuditEventDialog event={opened} onClose={() => setOpened(undefined)} />}
    </Page>
  );
}

export default function AuditPage(): ReactNode {
  return (
    <Permitted to="audit.view">
      <Audit />
    </Permitted>
  );
}
