'use client';

import { CHANNEL_LABELS, MEMBER_STATUS_LABELS, NAME_SORTS } from '@manzil/rules';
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
import { type ReactNode, useState } from 'react';
import { InviteDialog, StaffInvitationsCard } from '#components/access/invitations.tsx';
import { UserBadge } from '#components/access/user-badge.tsx';
import { ExportButton } from '#components/export-button.tsx';
import { Permitted } from '#components/permitted.tsx';

const SORTS = { name: NAME_SORTS.name, newest: NAME_SORTS.newest };

function Users(): ReactNode {
  const can = useCan();
  const format = useFormat();
  const [inviting, setInviting] = useState(false);
  const invite = api.invitations.create.useMutation();
  const roles = api.roles.list.useQuery(undefined, { enabled: can('roles.view') }).data?.items ?? [];
  const search = useSearchFilter('Name or e-mail');
  const app = useChoiceFilter('app', 'Kind of user', CHANNEL_LABELS, 'Staff and portals');
  const role = useChoiceFilter(
    'role',
    'Role',
    Object.fromEntries(roles.map(({ id, name }) => [id, name])),
    'Any role',
  );
  const status = useChoiceFilter('status', 'Status', MEMBER_STATUS_LABELS, 'Any status');
  const sort = useChoiceFilter('sort', 'Sort', SORTS);
  const filter = {
    search: search.value,
    app: app.value,
    roleId: role.value,
    status: status.value,
    sort: sort.value,
  };
  const users = api.users.list.useInfiniteQuery(filter, PAGING);

  const actions = (
    <>
      <ExportButton needs="users.export" run={(client) => client.users.export.mutate(filter)} />
      {can('users.invite') && (
        <Button variant="primary" onClick={() => setInviting(true)}>
          Invite staff
        </Button>
      )}
    </>
  );
  return (
    <Page
      title="Users"
      subtitle="Invite an agent’s or a customer’s users from that agent’s or customer’s page."
      actions={actions}
    >
      {can('users.invite') && <StaffInvitationsCard />}
      <FilterBar>
        {search.control}
        {app.control}
        {can('roles.view') && role.control}
        {status.control}
        {sort.control}
      </FilterBar>
      <PagedTable
        label="Users"
        query={users}
        filters={Object.values(filter)}
        href={({ id }) => `/users/${id}`}
        columns={[
          { header: 'User', cell: ({ name, email }) => <TwoLines second={email}>{name}</TwoLines> },
          {
            header: 'Access',
            cell: (user) =>
              user.party ? (
                <TwoLines second={user.party.name}>{CHANNEL_LABELS[user.app]}</TwoLines>
              ) : (
                user.roles.map(({ name }) => name).join(', ') || 'No role'
              ),
          },
          { header: 'Status', cell: (user) => <UserBadge status={user.status} /> },
          {
            header: 'Last signed in',
            cell: ({ lastSignInAt }) => (lastSignInAt ? format.instant(lastSignInAt) : 'Never'),
          },
        ]}
        empty={<Empty title="No users yet">Invite your colleagues.</Empty>}
      />
      {inviting && (
        <InviteDialog
          title="Invite a colleague"
          withRoles={can('roles.view')}
          invite={(invitee, roleIds) => invite.mutateAsync({ ...invitee, roleIds })}
          onClose={() => setInviting(false)}
        />
      )}
    </Page>
  );
}

export default function UsersPage(): ReactNode {
  return (
    <Permitted to="users.view">
      <Users />
    </Permitted>
  );
}
