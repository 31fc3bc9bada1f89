'use client';

import type { ContactView } from '@manzil/rules/contracts';
import { ButtonLink, Card, FieldGrid, Page, toast } from '@manzil/ui';
import type { ReactNode } from 'react';
import { AgencySwitcher, SignOutButton } from '../client/account-controls.tsx';
import { Loaded, whenFresh } from '../client/loaded.tsx';
import { useMe } from '../client/me.ts';
import { Form, FormFailure, Submit, useApiForm } from '../forms/form.tsx';
import { ContactFields, type ContactValues, contactInput, contactValues } from '../people/contact-fields.tsx';
import { usePortal } from './use-portal.ts';

function ProfileForm({ profile }: { profile: ContactView }): ReactNode {
  const update = usePortal().portal.profile.update.useMutation();
  const form = useApiForm<ContactValues & { version: number }>({
    defaults: { ...contactValues(profile), version: profile.version },
    staysOpen: true,
    async save({ version, ...values }) {
      const { email: _, ...contact } = contactInput(values);
      const { changed } = await update.mutateAsync({ ...contact, version });
      if (changed) form.fields.setValue('version', version + 1);
      toast.success('Your details are saved.');
    },
  });
  return (
    <Form form={form}>
      <p className="text-quiet">These go on invoices made out to {profile.name} from now on.</p>
      <FieldGrid>
        <ContactFields withEmail={false} />
      </FieldGrid>
      <FormFailure />
      <Submit>Save</Submit>
    </Form>
  );
}

export function AccountPage(): ReactNode {
  const { name, email } = useMe();
  const profile = usePortal().portal.profile.get.useQuery();
  const actions = (
    <>
      <AgencySwitcher />
      <ButtonLink href="/account/security">Sign-in and security</ButtonLink>
      <SignOutButton />
    </>
  );
  return (
    <Page title="Account" subtitle={`${name} · ${email}`} actions={actions} narrow>
      <Card title="Billing details">
        <Loaded query={whenFresh(profile)}>{(loaded) => <ProfileForm profile={loaded} />}</Loaded>
      </Card>
    </Page>
  );
}
