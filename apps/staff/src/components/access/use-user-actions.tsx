import { ADMINISTRATOR, effectivePermissions, type MemberStatus } from '@manzil/rules';
import type { UserView } from '@manzil/rules/contracts';
import { type MenuItem, toast } from '@manzil/ui';
import {
  api,
  type Confirmation,
  ConfirmDialog,
  FormDialog,
  TextField,
  useApiForm,
  useCan,
} from '@manzil/web';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { RolesField } from './checklist-field.tsx';

function EditDialog({ user, onClose }: { user: UserView; onClose(): void }): ReactNode {
  const update = api.users.update.useMutation();
  const form = useApiForm<{ name: string; roleIds: string[]; version: number }>({
    defaults: { name: user.name, roleIds: user.roles.map(({ id }) => id), version: user.version },
    async save(values) {
      await update.mutateAsync({ ...values, id: user.id });
      toast.success('Saved. It applies from their next click.');
      onClose();
    },
  });
  return (
    <FormDialog
      form={form}
      title={`Edit ${user.name}`}
      description="Only they can change their address, phone and password."
      submitLabel="Save"
      onClose={onClose}
      wide
    >
      <TextField name="name" label="Name" />
      {user.app === 'staff' && <RolesField />}
    </FormDialog>
  );
}

interface UserActions {
  edit: MenuItem | false;
  restore: MenuItem | false;
  others: (MenuItem | false)[];
  dialog: ReactNode;
}

export function useUserActions(user: UserView): UserActions {
  const { id, name, status, isMe } = user;
  const can = useCan();
  const router = useRouter();
  const setStatus = api.users.setStatus.useMutation();
  const endSessions = api.users.endSessions.useMutation();
  const sendResetLink = api.users.sendResetLink.useMutation();
  const clearFactors = api.users.clearFactors.useMutation();
  const remove = api.users.delete.useMutation({ meta: { changesNothing: true } });
  const [dialog, setDialog] = useState<ReactNode>();
  const onClose = (): void => setDialog(undefined);

  const theirs = effectivePermissions({ ...user, fromRoles: user.roles.flatMap((role) => role.permissions) });
  const coversThem = theirs.every(can);
  const isAboveMe = ADMINISTRATOR.every((one) => theirs.includes(one)) && !ADMINISTRATOR.every(can);
  const mayShutOut = !isMe && !isAboveMe;

  const asks = (label: string, question: Omit<Confirmation, 'submitLabel'>): MenuItem => ({
    label,
    danger: question.danger,
    onSelect: () => setDialog(<ConfirmDialog {...question} submitLabel={label} onClose={onClose} />),
  });
  const moves = (label: string, to: MemberStatus, description: string): MenuItem | false =>
    can('users.lock') &&
    mayShutOut &&
    (coversThem || status !== 'deactivated') &&
    asks(label, {
      title: `${label} ${name}?`,
      description,
      warnings:
        to === 'deactivated' && !coversThem
          ? ['They can do things that you cannot, so you will not be able to reactivate them.']
          : [],
      reasonHint: to === 'active' ? undefined : 'It goes in the audit log.',
      done: `${name} is ${to}.`,
      danger: to !== 'active',
      action: (reason) => setStatus.mutateAsync({ id, status: to, reason: reason || null }),
    });
  const maySecure = can('users.secure') && !isMe;

  return {
    dialog,
    edit: can('users.edit') && {
      label: 'Edit',
      onSelect: () => setDialog(<EditDialog user={user} onClose={onClose} />),
    },
    restore:
      status !== 'active' &&
      moves(
        status === 'locked' ? 'Unlock' : 'Reactivate',
        'active',
        'They can sign in again, with the access that they had.',
      ),
    others: [
      maySecure &&
        asks('Send a reset link', {
          title: `Send ${name} a reset link?`,
          description: `It goes to ${user.email}. Their password stays as it is until they use it.`,
          done: 'The link is on its way.',
          action: () => sendResetLink.mutateAsync({ id }),
        }),
      maySecure &&
        user.sessions.length > 0 &&
        asks('End their sessions', {
          title: `Sign ${name} out everywhere?`,
          description: 'They can sign in again. To stop that, lock them instead.',
          done: 'Their sessions have ended.',
          action: () => endSessions.mutateAsync({ id }),
        }),
      maySecure &&
        coversThem &&
        user.factors.length > 0 &&
        asks('Clear their second factor', {
          title: `Clear the second factor of ${name}?`,
          description:
            'For someone who has lost their phone and their recovery codes. Their password alone will then let them in.',
          warnings: [
            'Make sure that it is really they who ask: in person, or on a number that you already know.',
          ],
          done: 'Their second factor is cleared.',
          danger: true,
          action: () => clearFactors.mutateAsync({ id }),
        }),
      status === 'active' &&
        moves(
          'Lock',
          'locked',
          'They are signed out, and neither they nor their API keys get in until you unlock them.',
        ),
      status !== 'deactivated' &&
        moves(
          'Deactivate',
          'deactivated',
          'For someone who has left. They are signed out, their API keys are revoked, and invitations that they sent are withdrawn.',
        ),
      can('users.delete') &&
        mayShutOut &&
        asks('Delete', {
          title: `Delete ${name}?`,
          description:
            'They lose their roles, keys and shares, and leave this list. Their name stays on what they did. Only a new invitation lets them back in.',
          done: `${name} is deleted.`,
          danger: true,
          action: () => remove.mutateAsync({ id }).then(() => router.push('/users')),
        }),
    ],
  };
}
