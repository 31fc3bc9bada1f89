import type { PasswordChange, Saved, SignInResult } from '@manzil/rules/contracts';
import { judgePassword } from '@manzil/rules/password';
import { AppError, invalid, newSecret } from '../kernel/index.ts';
import { type Caller, sessionOf } from './callers.ts';
import { requireOwnCookie } from './own-cookie.ts';
import { wasSetThroughManzil, whileChangingPassword } from './password-checks.ts';
import { asPerson, auditAccess, notify, writeOwn } from './person.ts';
import { auditFailedSignIn } from './security-events.ts';
import { endSessions, progressOf } from './sessions.ts';
import { withinPasswordLimits } from './sign-in.ts';
import { answerOf, authServerFor, type Visit } from './visit.ts';

const RESET_LASTS_MS = 60 * 60 * 1000;

async function requirePassword(caller: Caller, visit: Visit, password: string, field: string): Promise<void> {
  const { id, email } = caller.user;
  const right = await withinPasswordLimits(visit, [email], async () => {
    const outcome = await authServerFor(visit).checkPassword(email, password);
    if ('problem' in outcome && outcome.problem === 'refused') return null;
    return (
      (answerOf(outcome).userId === id && (await wasSetThroughManzil(caller.services, id, password))) || null
    );
  });
  if (right) return;
  await auditFailedSignIn(visit, id, 'Gave a wrong password while signed in');
  throw invalid(field, 'This is not your password.');
}

function requireStrong({ actor, user, agency }: Caller, password: string): void {
  const { problem } = judgePassword(password, [actor.name, user.email, agency.name]);
  if (problem) throw invalid('password', problem);
}

async function setAtAuthServer({ cookie }: Visit, password: string): Promise<void> {
  const outcome = await cookie.setPassword(password);
  // It is the same after a try that was cut off here, and when someone resets to the password that they had.
  if ('problem' in outcome && outcome.problem === 'same_password') return;
  answerOf(outcome, {
    weak_password: invalid('password', 'The sign-in service finds this password too weak. Choose another.'),
    refused: new AppError('signed_out', 'Please sign in again, and then change your password.'),
  });
}

/** The other sessions end first, so that a failure half way never leaves them open under a new password. */
async function replacePassword(caller: Caller, visit: Visit, password: string): Promise<Saved> {
  const { id } = sessionOf(caller);
  const userId = caller.user.id;
  await asPerson(caller.services, userId, (db) => endSessions(db, { userId, id: { not: id } }));

  await whileChangingPassword(caller.services, userId, password, () => setAtAuthServer(visit, password));
  return writeOwn(caller, 'account.setPassword', async (tx, membershipId) => {
    await endSessions(tx.db, { userId, id: { not: id } });
    await tx.db.signInSession.updateMany({ where: { id }, data: { needsPassword: false } });
    auditAccess(tx, membershipId, 'Set a new password');
    await notify(tx, membershipId, 'password_changed');
    return { id: membershipId, changed: true };
  });
}

export async function changePassword(caller: Caller, visit: Visit, input: PasswordChange): Promise<Saved> {
  await requireOwnCookie(caller, visit);
  requireStrong(caller, input.password);
  await requirePassword(caller, visit, input.current, 'current');
  if (input.password === input.current) throw invalid('password', 'This is the password that you have now.');
  return replacePassword(caller, visit, input.password);
}

/** After a reset or a sign-up. Any second factor has been passed by now, so a mailbox alone changes nothing. */
export async function choosePassword(caller: Caller, visit: Visit, password: string): Promise<SignInResult> {
  await requireOwnCookie(caller, visit);
  if (Date.now() - sessionOf(caller).provedAt.getTime() > RESET_LASTS_MS)
    throw new AppError(
      'signed_out',
      'This has taken over an hour. Ask for a new link to reset your password.',
    );
  requireStrong(caller, password);
  await replacePassword(caller, visit, password);
  return progressOf(caller);
}

/** Anyone can register an address with the auth server before its owner does. This shuts them out. */
export async function scramblePassword({ cookie }: Visit): Promise<void> {
  // The ending satisfies any rule about kinds of character.
  answerOf(await cookie.setPassword(`${newSecret()}aA1!`));
}

export async function confirmIdentity(caller: Caller, visit: Visit, password: string): Promise<Saved> {
  const { id } = sessionOf(caller);
  await requirePassword(caller, visit, password, 'password');
  return writeOwn(caller, 'account.confirmIdentity', async (tx, membershipId) => {
    await tx.db.signInSession.updateMany({ where: { id }, data: { provedAt: new Date() } });
    tx.audit({
      kind: 'sign_in',
      subject: { type: 'membership', id: membershipId },
      summary: 'Gave their password again',
    });
    return { id, changed: true };
  });
}
