'use client';

import { APP_NAMES, FACTOR_LABELS } from '@manzil/rules';
import type { UserView } from '@manzil/rules/contracts';
import { Button, ButtonLink, Card, Columns, Fact, Facts, Menu, Notice, Page } from '@manzil/ui';
import { api, LoadedPage, SessionRow, useCan, useFormat } from '@manzil/web';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { ApiKeyRow } from '#components/access/api-keys-card.tsx';
import { PermissionsCard } from '#components/access/permissions-card.tsx';
import { useUserActions } from '#components/access/use-user-actions.tsx';
import { UserBadge } from '#components/access/user-badge.tsx';
import { PartyLink } from '#components/permitted.tsx';

function Details({ user }: { user: UserView }): ReactNode {
  const format = useFormat();
  const revoke = api.users.revokeApiKey.useMutation();
  const maySecure = useCan()('users.secure');
  const { app, party, roles, factors, sessions, apiKeys, lastSignInAt } = user;
  return (
    <>
      <Card title="Details">
        <Facts>
          {party && app !== 'staff' ? (
            <Fact label="Acts for">
              <PartyLink party={{ ...party, kind: app }} />
            </Fact>
          ) : (
            <Fact label="Roles">{roles.map((role) => role.name).join('\n') || 'None'}</Fact>
          )}
          <Fact label="Second factor">
            {factors.map((kind) => FACTOR_LABELS[kind]).join('\n') ||
              (user.requiresFactor ? 'Must turn one on' : 'None')}
          </Fact>
          <Fact label="Last signed in">{lastSignInAt ? format.instant(lastSignInAt) : 'Never'}</Fact>
        </Facts>
      </Card>
      <Card title="Sessions" flush>
        {sessions.length === 0 && <p className="p-4 text-quiet">Not signed in anywhere.</p>}
        <ul className="divide-y empty:hidden">
          {sessions.map((session) => (
            <SessionRow key={session.id} session={session} />
          ))}
        </ul>
      </Card>
      {apiKeys.length > 0 && (
        <Card title="API keys" flush>
          <ul className="divide-y">
            {apiKeys.map((apiKey) => (
              <ApiKeyRow key={apiKey.id} apiKey={apiKey} revoke={maySecure && revoke.mutateAsync} />
            ))}
          </ul>
        </Card>
      )}
    </>
  );
}

function User({ user }: { user: UserView }): ReactNode {
  const { edit, restore, others, dialog } = useUserActions(user);
  const isStaff = user.app === 'staff';
  const actions = (
    <>
      {useCan()('audit.view') && <ButtonLink href={`/audit?user=${user.id}`}>Their activity</ButtonLink>}
      {edit && <Button onClick={edit.onSelect}>{edit.label}</Button>}
      <Menu label="More" items={others} />
    </>
  );
  return (
    <Page
      title={user.name}
      subtitle={`${user.email} · ${APP_NAMES[user.app]}`}
      badge={<UserBadge status={user.status} />}
      back={{ href: '/users', label: 'Users' }}
      actions={actions}
      narrow={!isStaff}
    >
      {user.status !== 'active' && (
        <Notice tone="warn" action={restore && <Button onClick={restore.onSelect}>{restore.label}</Button>}>
          {user.name} is {user.status}, and can do nothing here.
          {!restore && ' Someone who manages users, and can do all that they could, can let them back in.'}
        </Notice>
      )}
      {isStaff ? (
        <Columns aside={<Details user={user} />} asideFirst>
          <PermissionsCard user={user} />
        </Columns>
      ) : (
        <Details user={user} />
      )}
      {dialog}
    </Page>
  );
}

export default function UserPage(): ReactNode {
  const query = api.users.get.useQuery(useParams<{ id: string }>());
  return (
    <LoadedPage title="User" query={query}>
      {(user) => <User user={user} />}
    </LoadedPage>
  );
}
