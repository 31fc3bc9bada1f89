import { type AppName, appUrl, settings } from '@manzil/settings';
import { redirect } from 'next/navigation';
import { safePath } from '../safe-path.ts';
import type { SignInState } from '../sign-in/sign-in-form.tsx';
import { isRefusal } from './refusals.ts';
import { serverApi } from './runtime.ts';

const APPS: readonly AppName[] = ['staff', 'agent', 'customer'];

/** The body of each app's sign-in action. As a form action, it works before any script has loaded. */
export async function signInWithForm(app: AppName, form: FormData): Promise<SignInState> {
  const identifier = String(form.get('identifier') ?? '');
  try {
    const api = await serverApi(app, 'write');
    await api.auth.signIn({ identifier, password: String(form.get('password') ?? '') });
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const { fields, reason } = error.cause?.details ?? {};
    const rightApp = APPS.find((other) => reason === `use_${other}_app`);
    return fields
      ? { identifier, fields }
      : { identifier, problem: error.message, rightAppUrl: rightApp && appUrl(settings(), rightApp) };
  }
  redirect(safePath(form.get('next')));
}
