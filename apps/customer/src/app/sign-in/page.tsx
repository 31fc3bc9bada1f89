import { signInWithForm } from '@manzil/web/server';
import { SignInForm, type SignInState } from '@manzil/web/sign-in-form';
import type { ReactNode } from 'react';

async function signIn(_previous: SignInState, form: FormData): Promise<SignInState> {
  'use server';
  return signInWithForm('customer', form);
}

export default function SignInPage(): ReactNode {
  return (
    <SignInForm
      title="Your trips"
      lead="Sign in to see your bookings, payments and papers."
      action={signIn}
    />
  );
}
