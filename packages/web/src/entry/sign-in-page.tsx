import { APP_NAMES, PROVIDER_LABELS } from '@manzil/rules';
import { buttonClass, Card, Notice } from '@manzil/ui';
import type { ReactNode } from 'react';
import { attempt } from '../server/refusals.ts';
import { serverApi } from '../server/runtime.ts';
import { THIS_APP } from '../this-app.ts';
import { signIn } from './actions.ts';
import { EntryField, EntryForm, EntryPassword, EntrySubmit } from './entry-form.tsx';
import { EntryLayout, EntryLink, type Query } from './entry-layout.tsx';
import { withNext } from './paths.ts';

const WELCOMES = {
  staff: { title: 'Staff sign-in', lead: 'Departures, bookings and the books.' },
  agent: { title: 'Agent portal', lead: 'Book for your customers and follow every booking.' },
  customer: { title: 'Your trips', lead: 'Sign in to see your bookings, payments and papers.' },
};

/** A link can choose among these, but can put no words of its own on the page. */
const NOTICES = new Map([
  ['moved', `Your account is for the ${APP_NAMES[THIS_APP]}. Please sign in here.`],
  ['ended', 'Your session has ended. Please sign in again.'],
  ['social', 'That sign-in did not finish. Please try again.'],
  ['no_access', 'That account has no access here. Use the address that the agency knows you by.'],
  ['account_closed', 'That account is locked or deactivated. Please contact the agency.'],
]);

export async function SignIn({ query: { next, notice } }: { query: Query }): Promise<ReactNode> {
  const { auth } = await serverApi('read');
  const [{ value: options, refusal }, { value: me }] = await Promise.all([
    attempt(auth.options()),
    attempt(auth.me()),
  ]);
  const message = refusal?.message ?? NOTICES.get(notice ?? '');
  const footer = THIS_APP !== 'staff' && (
    <p>
      New here?{' '}
      <EntryLink href={withNext('/sign-up', next)}>
        {THIS_APP === 'agent' ? 'Apply as an agent' : 'Create an account'}
      </EntryLink>
    </p>
  );
  return (
    <EntryLayout {...WELCOMES[THIS_APP]} footer={footer}>
      {message && (
        <Notice tone={refusal || (notice !== 'moved' && notice !== 'ended') ? 'warn' : 'info'}>
          {message}
        </Notice>
      )}
      {me && (
        <Notice
          action={
            <a href={next} className={buttonClass({ size: 'small' })}>
              Continue
            </a>
          }
        >
          You are signed in as {me.name}.
        </Notice>
      )}
      <Card>
        <EntryForm action={signIn} hidden={{ next }}>
          <EntryField
            name="identifier"
            label="E-mail address or phone"
            autoComplete="username"
            autoCapitalize="none"
          />
          <EntryPassword label="Password" />
          <EntrySubmit>Sign in</EntrySubmit>
        </EntryForm>
        <p className="text-center">
          <EntryLink href={withNext('/auth/forgot', next)}>Forgot your password?</EntryLink>
        </p>
        <div className="grid gap-2 border-t pt-4">
          <a className={buttonClass()} href={withNext('/auth/link', next)}>
            E-mail me a sign-in link
          </a>
          {options?.providers.map((provider) => (
            <a key={provider} className={buttonClass()} href={withNext('/auth/social', next, { provider })}>
              Continue with {PROVIDER_LABELS[provider]}
            </a>
          ))}
        </div>
      </Card>
    </EntryLayout>
  );
}
