import { setPerson } from '@manzil/db';
import type { Accepted, Saved } from '@manzil/rules/contracts';
import { conflict, found, invalid, systemContext, write } from '../kernel/index.ts';
import { type Caller, requireProof } from './callers.ts';
import { answerChallenge, sendCode } from './challenges.ts';
import { confirmUrl } from './mailed-links.ts';
import { requireOwnCookie } from './own-cookie.ts';
import { asPerson, auditAccess, findUser, membershipsOf, writeOwn } from './person.ts';
import { answerOf, authServerFor, deadLink, type Visit } from './visit.ts';

// The embedded auth server asks only the old mailbox, so Manzil first proves the new one with a code of its own.

export async function startAddressChange(caller: Caller, email: string): Promise<Accepted> {
  requireProof(caller);
  if (email === caller.user.email) throw invalid('email', 'This is the address that you have now.');
  await sendCode(caller, 'new_email', { kind: 'email', to: email });
  return { accepted: true };
}

/** Only someone who has read the new mailbox can learn that it already has an account. */
export async function proveNewAddress(caller: Caller, visit: Visit, code: string): Promise<Saved> {
  await requireOwnCookie(caller, visit);
  const { subject } = await answerChallenge(caller, 'new_email', {
    needsOpenChallenge: true,
    isRight: (_db, question) => question.isSentCode(code),
  });
  const pendingEmail = found(subject, 'code');
  answerOf(await visit.cookie.changeAddress(pendingEmail, confirmUrl(caller.services, visit.app)), {
    address_taken: conflict('address_taken', 'This address already has an account of its own.'),
  });
  return writeOwn(caller, 'account.changeAddress', async (tx, id) => {
    await tx.db.user.updateMany({ where: { id: caller.user.id }, data: { pendingEmail } });
    auditAccess(tx, id, 'Asked to change their e-mail address');
    return { id, changed: true };
  });
}

/**
 * Takes the auth server's address for a person, if it is the one that they proved to Manzil.
 * Signing in does this too, which completes a change that was cut off half way.
 */
export async function adoptPendingAddress(
  { services, origin }: Visit,
  { userId, email }: { userId: string; email: string },
): Promise<boolean> {
  const user = await findUser(services, userId);
  if (user?.pendingEmail !== email) return false;
  await asPerson(services, userId, (db) => db.challenge.deleteMany({ where: { userId, kind: 'email' } }));
  for (const { id, name, agencyId } of await membershipsOf(services, userId)) {
    const ctx = await systemContext(services, agencyId);
    await write(
      { ...ctx, actor: { ...ctx.actor, id, name }, origin },
      'account.changeAddress',
      {},
      async (tx) => {
        await setPerson(tx.db, userId);
        await tx.db.user.updateMany({ where: { id: userId }, data: { email, pendingEmail: null } });
        tx.audit({
          kind: 'access',
          subject: { type: 'membership', id },
          summary: 'Changed their e-mail address',
          before: { email: user.email },
          after: { email },
        });
        return {};
      },
    );
  }
  return true;
}

/** The link changes the address and signs nobody in. */
export async function confirmAddressChange(
  visit: Visit,
  tokenHash: string,
): Promise<'done' | 'needs_other_link'> {
  const changed = answerOf(await authServerFor(visit).confirmAddressChange(tokenHash), {
    refused: deadLink(),
  });
  if (!changed) return 'needs_other_link';
  if (await adoptPendingAddress(visit, changed)) return 'done';
  throw conflict(
    'address_not_proved',
    'This change was not asked for in Manzil, so your codes still go to your old address.',
  );
}
