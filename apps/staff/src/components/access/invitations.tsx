import { INVITATION_DAYS } from '@manzil/rules';
import type { InvitationView } from '@manzil/rules/contracts';
import { Badge, Button, Card, FieldGrid, toast } from '@manzil/ui';
import {
  ActionButton,
  api,
  ConfirmDialog,
  FormDialog,
  newKey,
  PAGING,
  rowsOf,
  SettingRow,
  TextField,
  useApiForm,
  useCan,
  useFormat,
} from '@manzil/web';
import { type ReactNode, useState } from 'react';
import { RolesField } from './checklist-field.tsx';

export interface Invitee {
  idempotencyKey: string;
  name: string;
  email: string;
}

interface InviteDialogProps {
  title: string;
  suggested?: { name?: string; email?: string | null };
  withRoles?: boolean;
  invite(invitee: Invitee, roleIds: string[]): Promise<unknown>;
  onClose(): void;
}

export function InviteDialog({ suggested, withRoles, invite, ...dialog }: InviteDialogProps): ReactNode {
  const mayEditRoles = useCan()('roles.edit');
  const form = useApiForm<{ name: string; email: string; roleIds: string[] }>({
    defaults: { name: suggested?.name ?? '', email: suggested?.email ?? '', roleIds: [] },
    async save({ roleIds, ...person }, { idempotencyKey }) {
      await invite({ ...person, idempotencyKey }, roleIds);
      toast.success('The invitation is on its way.');
      dialog.onClose();
    },
  });
  return (
    <FormDialog
      {...dialog}
      form={form}
      description={`They get a mail with a link. It lasts ${INVITATION_DAYS} days, and works only with this address.`}
      submitLabel="Send the invitation"
      wide={withRoles}
    >
      <FieldGrid>
        <TextField name="name" label="Name" />
        <TextField name="email" label="E-mail address" type="email" />
      </FieldGrid>
      {withRoles && <RolesField />}
      {withRoles && !mayEditRoles && (
        <p className="text-quiet">
          For a role that you cannot give, invite them without one. A manager adds it once they have joined.
        </p>
      )}
    </FormDialog>
  );
}

const STATES = {
  sending: <Badge tone="warn">Not sent yet</Badge>,
  sent: <Badge tone="info">Invited</Badge>,
  expired: <Badge>Expired</Badge>,
};

const SENDING_POLL_MS = 3000;

/** A `refetchInterval` that follows the mail until it has gone. */
export function whileSending(invitations: InvitationView[] = []): number | false {
  return invitations.some(({ state }) => state === 'sending') && SENDING_POLL_MS;
}

interface InvitationRowProps {
  invitation: InvitationView;
  invite(invitee: Invitee): Promise<unknown>;
  withdraw(input: { id: string }): Promise<unknown>;
}

export function InvitationRow({ invitation, invite, withdraw }: InvitationRowProps): ReactNode {
  const format = useFormat();
  const [asking, setAsking] = useState(false);
  const { id, name, email, roles, state, invitedBy, expiresAt } = invitation;
  const detail = [
    email,
    roles.map((role) => role.name).join(', '),
    invitedBy && `from ${invitedBy}`,
    state !== 'expired' && `until ${format.instant(expiresAt)}`,
  ];
  return (
    <SettingRow
      title={
        <>
          {name} {STATES[state]}
        </>
      }
      detail={detail.filter(Boolean).join(' · ')}
    >
      <ActionButton
        size="small"
        action={() => invite({ idempotencyKey: newKey(), name, email })}
        done="A new invitation is on its way. The old link no longer works."
      >
        Send again
      </ActionButton>
      <Button size="small" onClick={() => setAsking(true)}>
        Withdraw
      </Button>
      {asking && (
        <ConfirmDialog
          title={`Withdraw the invitation of ${name}?`}
          description="Its link stops working."
          submitLabel="Withdraw"
          done="The invitation is withdrawn."
          danger
          action={() => withdraw({ id })}
          onClose={() => setAsking(false)}
        />
      )}
    </SettingRow>
  );
}

export function StaffInvitationsCard(): ReactNode {
  const query = api.invitations.list.useInfiniteQuery(
    { limit: 10 },
    { ...PAGING, refetchInterval: ({ state }) => whileSending(state.data?.pages[0]?.items) },
  );
  const create = api.invitations.create.useMutation();
  const withdraw = api.invitations.withdraw.useMutation();
  const invitations = rowsOf(query);
  if (invitations.length === 0) return null;
  const more = query.hasNextPage && (
    <Button size="small" onClick={() => query.fetchNextPage()}>
      Show more
    </Button>
  );
  return (
    <Card title="Invitations" action={more} flush>
      <ul className="divide-y">
        {invitations.map((invitation) => (
          <InvitationRow
            key={invitation.id}
            invitation={invitation}
            invite={(invitee) =>
              create.mutateAsync({ ...invitee, roleIds: invitation.roles.map(({ id }) => id) })
            }
            withdraw={withdraw.mutateAsync}
          />
        ))}
      </ul>
    </Card>
  );
}
