'use client';

import { Button, Card, Field, Input, Logo, Notice } from '@manzil/ui';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useActionState } from 'react';

export interface SignInState {
  identifier: string;
  fields?: Record<string, string>;
  problem?: string;
  rightAppUrl?: string;
}

interface SignInFormProps {
  title: string;
  lead: string;
  action(previous: SignInState, form: FormData): Promise<SignInState>;
}

export function SignInForm({ title, lead, action }: SignInFormProps): ReactNode {
  const [state, submit, busy] = useActionState(action, { identifier: '' });
  const next = useSearchParams().get('next') ?? '/';
  return (
    <main className="mx-auto flex min-h-dvh max-w-sm flex-col justify-center gap-6 p-4">
      <title>Sign in · Manzil</title>
      <header className="space-y-2">
        <Logo />
        <h1 className="pt-2 font-semibold text-2xl tracking-tight">{title}</h1>
        <p className="text-quiet">{lead}</p>
      </header>
      <Card>
        <form action={submit} noValidate className="space-y-4">
          {state.problem && (
            <Notice tone="danger" urgent>
              {state.problem}{' '}
              {state.rightAppUrl && (
                <a className="link" href={state.rightAppUrl}>
                  Go there
                </a>
              )}
            </Notice>
          )}
          <input type="hidden" name="next" value={next} />
          <Field label="E-mail address" error={state.fields?.identifier}>
            {(control) => (
              <Input
                {...control}
                name="identifier"
                type="email"
                autoComplete="username"
                defaultValue={state.identifier}
              />
            )}
          </Field>
          <Field label="Password" error={state.fields?.password}>
            {(control) => (
              <Input {...control} name="password" type="password" autoComplete="current-password" />
            )}
          </Field>
          <Button type="submit" variant="primary" busy={busy} className="w-full">
            Sign in
          </Button>
        </form>
      </Card>
    </main>
  );
}
