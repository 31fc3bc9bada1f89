import { type Provider, safePath } from '@manzil/rules';
import { redirect } from 'next/navigation';
import type { NextRequest } from 'next/server';
import { attempt } from '../server/refusals.ts';
import { serverApi } from '../server/runtime.ts';
import { arrive, rightAppFor } from './arrive.ts';
import { SIGN_IN_PATH, withNext } from './paths.ts';

/** Serves `/auth/social`, which leads to the provider by way of the auth server. */
export async function socialRoute({ nextUrl: { searchParams } }: NextRequest): Promise<never> {
  const next = safePath(searchParams.get('next'));
  const provider = searchParams.get('provider') as Provider;
  const { value } = await attempt((await serverApi('write')).auth.startSocial({ provider, next }));
  redirect(value?.url ?? withNext(SIGN_IN_PATH, next, { notice: 'social' }));
}

/** Serves `/auth/callback`. The code is good only beside the verifier in this browser's cookie. */
export async function callbackRoute({ nextUrl: { searchParams } }: NextRequest): Promise<never> {
  const next = safePath(searchParams.get('next'));
  const code = searchParams.get('code') ?? '';
  const { value, refusal } = await attempt((await serverApi('write')).auth.finishSocial({ code }));
  if (!refusal) redirect(await arrive(value, next));
  redirect(rightAppFor(refusal) ?? withNext(SIGN_IN_PATH, next, { notice: refusal.reason ?? 'social' }));
}
