import { signInWithForm } from '@manzil/web/server';
import { SignInForm, type SignInState } from '@manzil/web/sign-in-form';
import type { ReactNode } from 'react';

async function signIn(_previous: SignInState, form: FormData): Promise<SignInState> {
  'use server';
  return signInWithForm('agent', form);
}

export default function SignInPage(): ReactNode {
  return (
    <SignInForm
      title="Agent portal"
      lead="Book for your customers and follow every booking."
      action={signIn}
    />
  );
}
