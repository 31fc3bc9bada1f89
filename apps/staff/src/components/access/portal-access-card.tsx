import type { ContactView, UserSummary } from '@manzil/rules/contracts';
import { Button, Card } from '@manzil/ui';
import { api, ConfirmDialog, Loaded, SettingRow, useCan, useFormat } from '@manzil/web';
import { type ReactNode, useState } from 'react';
import { LinkIf } from '../permitted.tsx';
import { InvitationRow, InviteDialog, type Invitee, whileSending } from './invitations.tsx';
import { UserBadge } from './user-badge.tsx';

interface PortalAccessProps {
  kind: 'agent' | 'customer';
  party: ContactView;
}

function PortalAccess({ kind, party }: PortalAccessProps): ReactNode {
  const format = useFormat();
  const { portal } = kind === 'agent' ? api.agents : api.customers;
  const query = portal.get.useQuery(
    { id: party.id },
    { refetchInterval: ({ state }) => whileSending(state.data?.invitations) },
  );
  const create = portal.invite.useMutation();
  const withdraw = portal.withdraw.useMutation();
  const remove = portal.remove.useMutation();
  const [dialog, setDialog] = useState<ReactNode>();
  const onClose = (): void => setDialog(undefined);
  const invite = (invitee: Invitee): Promise<unknown> =>
    create.mutateAsync({ ...invitee, partyId: party.id });

  function askWhom(): void {
    const suggested = query.data?.users.length
      ? {}
      : { name: kind === 'customer' ? party.name : '', email: party.email };
    setDialog(
      <InviteDialog
        title={`Invite someone to the portal of ${party.name}`}
        suggested={suggested}
        invite={invite}
        onClose={onClose}
      />,
    );
  }
  const askToRemove = ({ id, name }: UserSummary): void =>
    setDialog(
      <ConfirmDialog
        title={`Take the portal from ${name}?`}
        description="They are signed out at once. Only a new invitation lets them back in. Bookings stay as they are."
        submitLabel="Remove"
        done={`${name} can no longer sign in.`}
        danger
        action={() => remove.mutateAsync({ id })}
        onClose={onClose}
      />,
    );

  return (
    <Card
      title="Portal access"
      action={
        <Button size="small" onClick={askWhom}>
          Invite
        </Button>
      }
      flush
    >
      <Loaded query={query}>
        {({ users, invitations }) =>
          users.length + invitations.length === 0 ? (
            <p className="p-4 text-quiet">Nobody can sign in for {party.name} yet.</p>
          ) : (
            <ul className="divide-y">
              {users.map((user) => (
                <SettingRow
                  key={user.id}
                  title={
                    <>
                      <LinkIf may="users.view" href={`/users/${user.id}`}>
                        {user.name}
                      </LinkIf>{' '}
                      <UserBadge status={user.status} />
                    </>
                  }
                  detail={`${user.email} · ${user.lastSignInAt ? `last signed in ${format.instant(user.lastSignInAt)}` : 'never signed in'}`}
                >
                  {user.status === 'active' && (
                    <Button size="small" onClick={() => askToRemove(user)}>
                      Remove
                    </Button>
                  )}
                </SettingRow>
              ))}
              {invitations.map((invitation) => (
                <InvitationRow
                  key={invitation.id}
                  invitation={invitation}
                  invite={invite}
                  withdraw={withdraw.mutateAsync}
                />
              ))}
            </ul>
          )
        }
      </Loaded>
      {dialog}
    </Card>
  );
}

export function PortalAccessCard(props: PortalAccessProps): ReactNode {
  return useCan()(`${props.kind}s.invite`) && <PortalAccess {...props} />;
}
