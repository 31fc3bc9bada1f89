import { safePath } from '@manzil/rules';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { THIS_APP } from '../this-app.ts';
import type { Query } from './entry-layout.tsx';
import { InvitationPage } from './invitation-page.tsx';
import { ConfirmPage, ForgotPage, MagicLinkPage } from './link-pages.tsx';
import { SetUpPage } from './set-up-page.tsx';
import { SignIn } from './sign-in-page.tsx';
import { SignUp } from './sign-up-page.tsx';
import { AgencyPage, EnrolPage, FactorPage, PasswordPage } from './step-pages.tsx';

interface PageProps {
  params: Promise<{ page?: string }>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

async function queryOf({ searchParams }: PageProps): Promise<Query> {
  const query = Object.fromEntries(
    Object.entries(await searchParams).map(([name, value]) => [name, [value].flat()[0]]),
  );
  return { ...query, next: safePath(query.next) };
}

const UNDER_AUTH = new Map<string, (props: { query: Query }) => ReactNode | Promise<ReactNode>>([
  ['link', MagicLinkPage],
  ['forgot', ForgotPage],
  ['confirm', ConfirmPage],
  ['invitation', InvitationPage],
  ['factor', FactorPage],
  ['password', PasswordPage],
  ['enrol', EnrolPage],
  ['agency', AgencyPage],
]);
if (THIS_APP === 'staff') UNDER_AUTH.set('set-up', SetUpPage);

/** Serves `/auth/<page>` in each app. */
export async function AuthPage(props: PageProps): Promise<ReactNode> {
  const Page = UNDER_AUTH.get((await props.params).page ?? '') ?? notFound();
  return <Page query={await queryOf(props)} />;
}

export async function SignInPage(props: PageProps): Promise<ReactNode> {
  return <SignIn query={await queryOf(props)} />;
}

export async function SignUpPage(props: PageProps): Promise<ReactNode> {
  return <SignUp query={await queryOf(props)} />;
}
