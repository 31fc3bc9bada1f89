import { setPerson } from '@manzil/db';
import type { Saved } from '@manzil/rules/contracts';
import { type Context, conflict, found, read, spend, type WriteTx, write } from '../kernel/index.ts';
import { permissionsOf, requireHolding } from './grants.ts';
import { confirmUrl } from './mailed-links.ts';
import { loadMember } from './members.ts';
import { auditAccess, findUser, membershipsOf, notify } from './person.ts';
import { auditAlone } from './security-events.ts';
import { endSessions } from './sessions.ts';
import { answerOf, authServerFor } from './visit.ts';

// What staff can do for someone else's account. None of it sets a password or a contact.

/** All of them, since a session in another agency could switch to this one. */
export function endSessionsOf(ctx: Context, id: string): Promise<Saved> {
  return write(ctx, 'users.endSessions', {}, async (tx) => {
    const { userId, app, name } = await loadMember(tx, id);
    await setPerson(tx.db, userId);
    await endSessions(tx.db, { userId, app });
    auditAccess(tx, id, `Ended the sessions of ${name}`);
    return { id, changed: true };
  });
}

export async function sendResetLinkTo(ctx: Context, id: string): Promise<Saved> {
  const { userId, app, name } = await read(ctx, (tx) => loadMember(tx, id));
  const { email } = found(await findUser(ctx.services, userId), 'user');
  await spend(ctx.services, ['mailsByAccount', email]);
  answerOf(await authServerFor(ctx).sendResetLink(email, confirmUrl(ctx.services, app)));
  const subject = { type: 'membership', id };
  await auditAlone(ctx, 'users.sendResetLink', {
    kind: 'access',
    subject,
    summary: `Sent ${name} a reset link`,
  });
  return { id, changed: true };
}

async function clearFactors(
  tx: WriteTx,
  { id, userId, name }: { id: string; userId: string; name: string },
): Promise<Saved> {
  await setPerson(tx.db, userId);
  const { count } = await tx.db.secondFactor.deleteMany({ where: { userId } });
  if (count === 0) return { id, changed: false };
  await tx.db.recoveryCode.deleteMany({ where: { userId } });
  await tx.db.challenge.deleteMany({ where: { userId } });
  await endSessions(tx.db, { userId });
  auditAccess(tx, id, `Cleared the second factor of ${name}`);
  await notify(tx, id, 'factors_changed');
  return { id, changed: true };
}

/** For someone who has lost both their phone and their recovery codes. Whoever runs the installation can do it for anyone. */
export async function clearFactorsOf(ctx: Context, id: string): Promise<Saved> {
  const member = await read(ctx, (tx) => loadMember(tx, id));
  const memberships = await membershipsOf(ctx.services, member.userId);
  return write(ctx, 'users.clearFactors', {}, async (tx) => {
    if (tx.actor.id === null) return clearFactors(tx, member);
    if (memberships.some((one) => one.id === tx.actor.id))
      throw conflict('own_account', 'Change your own second factor under your account.');
    if (memberships.some(({ agencyId }) => agencyId !== tx.agency.id))
      throw conflict(
        'ask_the_operator',
        'Only whoever runs this installation of Manzil can do this for this person.',
      );
    // One factor guards all of a person's memberships, so a portal's is no way round the check.
    for (const one of memberships)
      requireHolding(
        tx,
        permissionsOf(await loadMember(tx, one.id)),
        `To do this, you must be able to do all that ${member.name} can`,
      );
    return clearFactors(tx, member);
  });
}
