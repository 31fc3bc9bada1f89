import { setTimeout as sleep } from 'node:timers/promises';
import type { TokenClaims } from '@manzil/auth';
import type { SignInInput, SignInOptions, SignInResult, SocialStart } from '@manzil/rules/contracts';
import { AppError, type Charge, invalid, newId, refund, spend } from '../kernel/index.ts';
import { wasSetThroughManzil } from './password-checks.ts';
import { findUserId } from './person.ts';
import { addressByPhone, numbersIn } from './phone-sign-in.ts';
import { auditFailedSignIn } from './security-events.ts';
import { openCookie, orSignOut, startSession } from './sessions.ts';
import { answerOf, authServerFor, linkTo, networkOfVisit, type Visit } from './visit.ts';

/** The auth server hashes a password only for an account that exists. A refusal takes this long either way. */
const REFUSAL_MS = 500;

/** Runs a check of a password within the limits on wrong ones. It returns null for a wrong one. */
export async function withinPasswordLimits<Result>(
  visit: Visit,
  names: readonly string[],
  check: () => Promise<Result | null>,
): Promise<Result | null> {
  const { services } = visit;
  const charges: Charge[] = [
    ['wrongPasswordsByAddress', networkOfVisit(visit)],
    ...names.map((name): Charge => ['wrongPasswordsByAccount', name]),
  ];
  await spend(services, ...charges);
  let wasWrong = false;
  try {
    const result = await check();
    wasWrong = result === null;
    return result;
  } finally {
    if (!wasWrong) await refund(services, ...charges);
  }
}

async function noteFailure(visit: Visit, email: string | null, summary: string): Promise<void> {
  const userId = email && (await findUserId(visit.services, email));
  if (userId) await auditFailedSignIn(visit, userId, summary);
}

async function tryPassword(
  visit: Visit,
  email: string | null,
  password: string,
): Promise<TokenClaims | null> {
  // An unknown number is tried too, so that it fails in the same ways as a known one.
  const outcome = await openCookie(visit, () =>
    visit.cookie.signIn(email ?? `${newId()}@nobody.invalid`, password),
  );
  if ('problem' in outcome && outcome.problem === 'refused') {
    await noteFailure(visit, email, 'Gave a wrong password');
    return null;
  }
  const claims = answerOf(outcome);
  if (await wasSetThroughManzil(visit.services, claims.userId, password)) return claims;
  await visit.cookie.signOut();
  await auditFailedSignIn(visit, claims.userId, 'Gave a password that had been set outside Manzil');
  return null;
}

/** Opens the cookie's session for the right password. Manzil does not accept it until `startSession`. */
export async function checkCredentials(
  visit: Visit,
  { identifier, password }: SignInInput,
): Promise<TokenClaims> {
  const refuseAt = Date.now() + REFUSAL_MS;
  const isEmail = identifier.includes('@');
  const typed = identifier.toLowerCase();
  // Every spelling of a number gives the same names, which wrong tries are counted against.
  const numbers = isEmail ? [] : await numbersIn(visit, typed);
  const refusalTime = (): Promise<void> => sleep(Math.max(refuseAt - Date.now(), 0));
  const claims = await withinPasswordLimits(visit, numbers.length > 0 ? numbers : [typed], async () =>
    tryPassword(visit, isEmail ? typed : await addressByPhone(visit, numbers, password), password),
  ).catch(async (error: unknown) => {
    if (error instanceof AppError && error.code === 'too_fast') {
      await noteFailure(visit, isEmail ? typed : null, 'Was stopped after too many wrong passwords');
      await refusalTime();
    }
    throw error;
  });
  if (claims) return claims;

  await refusalTime();
  throw new AppError(
    'signed_out',
    isEmail
      ? 'The e-mail address or the password is wrong.'
      : 'The phone number or the password is wrong. If your family shares this number and password, use your e-mail address.',
  );
}

export async function signIn(visit: Visit, input: SignInInput): Promise<SignInResult> {
  const claims = await checkCredentials(visit, input);
  return orSignOut(visit, () => startSession(visit, claims, { method: 'password' }));
}

export async function signInOptions(visit: Visit): Promise<SignInOptions> {
  return { providers: answerOf(await authServerFor(visit).providers()) };
}

export async function startSocial(
  visit: Visit,
  { provider, next = '/' }: SocialStart,
): Promise<{ url: string }> {
  const { providers } = await signInOptions(visit);
  if (!providers.includes(provider)) throw invalid('provider', 'This way of signing in is not switched on.');
  const callback = linkTo(visit.services, visit.app, '/auth/callback', { next });
  return { url: answerOf(await visit.cookie.startSocial(provider, callback)) };
}

export async function finishSocial(visit: Visit, code: string): Promise<SignInResult> {
  const outcome = await openCookie(visit, () => visit.cookie.finishSocial(code));
  const claims = answerOf(outcome, {
    refused: new AppError('signed_out', 'That sign-in did not finish. Please try again.'),
  });
  return orSignOut(visit, () => startSession(visit, claims, { method: 'social' }));
}
