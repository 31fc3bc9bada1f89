import type { OwnAccountView } from '@manzil/rules/contracts';
import { Button, Card, toast } from '@manzil/ui';
import type { ReactNode } from 'react';
import { api } from '../client/api.ts';
import { orNull, TextField } from '../forms/fields.tsx';
import { FormDialog, useApiForm } from '../forms/form.tsx';
import { CodeDialog } from './factor-dialogs.tsx';
import { PasswordField } from './secret-fields.tsx';
import { SettingRow } from './setting-row.tsx';
import { type Dialogs, useProof } from './use-proof.tsx';

function PasswordDialog({ onClose }: { onClose(): void }): ReactNode {
  const change = api.account.changePassword.useMutation();
  const form = useApiForm<{ current: string; password: string }>({
    defaults: { current: '', password: '' },
    async save(values) {
      await change.mutateAsync(values);
      toast.success('Your password has changed.');
      onClose();
    },
  });
  return (
    <FormDialog
      form={form}
      title="Change your password"
      description="You will be signed out everywhere else."
      submitLabel="Change password"
      onClose={onClose}
    >
      <PasswordField
        name="current"
        label="Current password"
        hint="If you have forgotten it, sign out and choose “Forgot your password?”."
      />
      <PasswordField name="password" label="New password" isNew />
    </FormDialog>
  );
}

function PhoneDialog({ phone, onClose }: { phone: string | null; onClose(): void }): ReactNode {
  const save = api.account.setPhone.useMutation();
  const form = useApiForm<{ phone: string }>({
    defaults: { phone: phone ?? '' },
    async save(values) {
      await save.mutateAsync({ phone: orNull(values.phone) });
      toast.success('Your phone number is saved.');
      onClose();
    },
  });
  return (
    <FormDialog form={form} title="Phone for signing in" submitLabel="Save" onClose={onClose}>
      <TextField
        name="phone"
        label="Phone"
        type="tel"
        hint="You can share it with a relative, if your passwords differ."
        optional
      />
    </FormDialog>
  );
}

function AddressDialog({ show, close }: Pick<Dialogs, 'show' | 'close'>): ReactNode {
  const { client, account } = api.useUtils();
  async function onCode(code: string): Promise<void> {
    await client.account.proveNewAddress.mutate({ code });
    await account.get.invalidate();
    toast.success('One step is left: open the link in your current mailbox.');
    close();
  }
  const form = useApiForm<{ email: string }>({
    defaults: { email: '' },
    async save({ email }) {
      const again = () => client.account.startAddressChange.mutate({ email });
      await again();
      show(
        <CodeDialog
          title="Check the new mailbox"
          submitLabel="Continue"
          sent={{ to: email, again }}
          onCode={onCode}
          onClose={close}
        />,
      );
    },
  });
  return (
    <FormDialog
      form={form}
      title="Change your e-mail address"
      description="We send a code to the new address, and then a link to your current one."
      submitLabel="Send the code"
      onClose={close}
    >
      <TextField name="email" label="New e-mail address" type="email" />
    </FormDialog>
  );
}

export function SignInCard({ account }: { account: OwnAccountView }): ReactNode {
  const { dialog, show, close, afterProof } = useProof();
  const { email, pendingEmail, phone } = account;
  const change = (what: string, onClick: () => unknown): ReactNode => (
    <Button size="small" onClick={onClick}>
      Change<span className="sr-only"> {what}</span>
    </Button>
  );
  return (
    <Card title="Signing in" flush>
      <ul className="divide-y">
        <SettingRow
          title="E-mail address"
          detail={
            pendingEmail
              ? `${email}. To change it to ${pendingEmail}, open the link that we sent you.`
              : email
          }
        >
          {change('e-mail address', () =>
            afterProof(() => show(<AddressDialog show={show} close={close} />)),
          )}
        </SettingRow>
        <SettingRow title="Phone" detail={phone ?? 'Add one, to sign in with it in place of your address.'}>
          {change('phone', () => afterProof(() => show(<PhoneDialog phone={phone} onClose={close} />)))}
        </SettingRow>
        <SettingRow title="Password" detail="Nobody at the agency can see or set it.">
          {change('password', () => show(<PasswordDialog onClose={close} />))}
        </SettingRow>
      </ul>
      {dialog}
    </Card>
  );
}
