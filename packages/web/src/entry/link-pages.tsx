import { buttonClass, Card } from '@manzil/ui';
import type { ReactNode } from 'react';
import { THIS_APP } from '../this-app.ts';
import { confirmLink, sendLink } from './actions.ts';
import { Carried, EntryField, EntryForm, EntrySubmit } from './entry-form.tsx';
import { BackToSignIn, EntryLayout, type Query } from './entry-layout.tsx';
import { withNext } from './paths.ts';

export function SendAgain(): ReactNode {
  return (
    <>
      <Carried name="email" />
      <EntrySubmit variant="secondary" intent="resend">
        Send it again
      </EntrySubmit>
    </>
  );
}

function AskForLink({
  next,
  purpose,
  ...heading
}: {
  next: string;
  purpose: string;
  title: string;
  lead: string;
}): ReactNode {
  return (
    <EntryLayout {...heading} footer={<BackToSignIn next={next} />}>
      <Card>
        <EntryForm action={sendLink} hidden={{ next, purpose }} afterwards={<SendAgain />}>
          <EntryField name="email" label="E-mail address" type="email" autoComplete="username" />
          <EntrySubmit>Send the link</EntrySubmit>
        </EntryForm>
      </Card>
    </EntryLayout>
  );
}

export function MagicLinkPage({ query }: { query: Query }): ReactNode {
  return (
    <AskForLink
      next={query.next}
      purpose="sign_in"
      title="Sign in with a link"
      lead="We will mail you a link that needs no password."
    />
  );
}

export function ForgotPage({ query }: { query: Query }): ReactNode {
  return (
    <AskForLink
      next={query.next}
      purpose="reset"
      title="Reset your password"
      lead="We will mail you a link for choosing a new one."
    />
  );
}

function wordingOf({ type, ticket }: Query): { title: string; button: string; again: string } {
  if (type === 'email_change')
    return { title: 'Confirm your new address', button: 'Confirm the change', again: '/account/security' };
  if (type === 'recovery') return { title: 'Reset your password', button: 'Continue', again: '/auth/forgot' };
  if (!ticket) return { title: 'Sign in', button: 'Sign in', again: '/auth/link' };
  const isInvited = ticket.startsWith('mzi_') || THIS_APP === 'staff';
  const again = isInvited ? withNext('/auth/invitation', '/', { token: ticket }) : '/sign-up';
  return { title: 'Confirm your address', button: 'Confirm my address', again };
}

/** Mail scanners open links, so opening this one spends nothing. The button does. */
export function ConfirmPage({ query }: { query: Query }): ReactNode {
  const { next, token_hash: tokenHash, type, ticket } = query;
  const { title, button, again } = wordingOf(query);
  const onward = (
    <a href="/" className={buttonClass({ className: 'w-full' })}>
      Go to Manzil
    </a>
  );
  return (
    <EntryLayout title={title} footer={<BackToSignIn next={next} />}>
      <Card>
        <EntryForm
          action={confirmLink}
          hidden={{ next, tokenHash, type, ticket }}
          afterwards={onward}
          whenDead={
            <a href={again} className={buttonClass({ variant: 'primary', className: 'w-full' })}>
              Ask for a new link
            </a>
          }
        >
          <p>Press the button to go on. The link works once.</p>
          <EntrySubmit>{button}</EntrySubmit>
        </EntryForm>
      </Card>
    </EntryLayout>
  );
}
