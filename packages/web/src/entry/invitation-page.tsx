import { APP_NAMES } from '@manzil/rules';
import { Card } from '@manzil/ui';
import type { ReactNode } from 'react';
import { attempt } from '../server/refusals.ts';
import { serverApi } from '../server/runtime.ts';
import { THIS_APP } from '../this-app.ts';
import { acceptInvitation } from './actions.ts';
import { EntryForm, EntryPassword, EntrySubmit } from './entry-form.tsx';
import { EntryLayout, type Query, Refused } from './entry-layout.tsx';
import { SendAgain } from './link-pages.tsx';

export async function InvitationPage({ query: { token = '' } }: { query: Query }): Promise<ReactNode> {
  const { value: offer, refusal } = await attempt((await serverApi('read')).auth.invitation({ token }));
  if (refusal) {
    const advice = 'If you have already accepted it, sign in. Otherwise ask the office to invite you again.';
    return <Refused title="Invitation" refusal={refusal} advice={advice} />;
  }
  return (
    <EntryLayout
      title={`Join ${offer.agency}`}
      lead={`${offer.name}, you are invited to the ${APP_NAMES[THIS_APP]} as ${offer.email}.`}
    >
      <Card>
        <EntryForm action={acceptInvitation} hidden={{ token }} afterwards={<SendAgain />}>
          <p>We will mail you a link that confirms your address. Then you choose a password.</p>
          <EntrySubmit>Accept the invitation</EntrySubmit>
        </EntryForm>
      </Card>
      <Card title="Already use Manzil with this address?">
        <EntryForm action={acceptInvitation} hidden={{ token }}>
          <EntryPassword label="Password" />
          <EntrySubmit variant="secondary">Accept with my password</EntrySubmit>
        </EntryForm>
      </Card>
    </EntryLayout>
  );
}
