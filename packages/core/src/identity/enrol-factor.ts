import { countsAsSecondFactor, FACTOR_LABELS, type FactorKind } from '@manzil/rules';
import type { FactorSetUp, FactorStart, RecoveryCodes, Saved } from '@manzil/rules/contracts';
import { conflict, found, invalid, purposeOf, requirePhone } from '../kernel/index.ts';
import { newAuthenticator, stepOfCode } from './authenticator.ts';
import { type Caller, requireProof, sessionOf } from './callers.ts';
import { answerChallenge, openChallenge, sendCode } from './challenges.ts';
import { auditAccess, notify, writeOwn } from './person.ts';
import { replaceRecoveryCodes } from './recovery-codes.ts';

/** Why a factor cannot be turned on just now, if it cannot. */
export function obstacleTo(caller: Caller, kind: FactorKind): string | null {
  if (kind === 'whatsapp' && !caller.services.whatsApp) return 'WhatsApp is not connected to Manzil.';
  if (kind === 'email' && !caller.services.mailer) return 'Manzil cannot send mail yet.';
  return countsAsSecondFactor(kind, sessionOf(caller).method)
    ? null
    : 'Sign in with your password to turn this on.';
}

/** Nothing is on until its first code has been given back. */
export async function startFactor(caller: Caller, { kind, phone }: FactorStart): Promise<FactorSetUp> {
  requireProof(caller);
  const obstacle = obstacleTo(caller, kind);
  if (obstacle) throw invalid('kind', obstacle);
  if (kind === 'authenticator') {
    const authenticator = newAuthenticator(caller.agency.name, caller.user.email);
    await openChallenge(caller, 'new_factor', { kind, subject: authenticator.secret });
    return { authenticator };
  }
  const to = kind === 'email' ? caller.user.email : requirePhone(phone ?? '', caller.agency);
  await sendCode(caller, 'new_factor', { kind, to });
  return { authenticator: null };
}

/** The first factor comes with recovery codes. This session has passed it; the person's others must. */
export async function confirmFactor(caller: Caller, code: string): Promise<RecoveryCodes> {
  const session = sessionOf(caller);
  const userId = caller.user.id;
  const now = caller.services.now();
  const answered = await answerChallenge(caller, 'new_factor', {
    needsOpenChallenge: true,
    isRight: (_db, { kind, subject, isSentCode }) =>
      kind === 'authenticator' ? stepOfCode(subject ?? '', code, now) !== null : isSentCode(code),
  });
  const kind = found(answered.kind, 'code');
  const secret = answered.subject ?? '';

  return writeOwn(caller, 'account.addFactor', async (tx, membershipId) => {
    const isFirst = (await tx.db.secondFactor.count({ where: { userId } })) === 0;
    const details = {
      secretSealed: kind === 'email' ? null : tx.vault.seal(secret, purposeOf('factor', userId)),
      lastStep: (kind === 'authenticator' && stepOfCode(secret, code, now)) || 0,
    };
    await tx.db.secondFactor.upsert({
      where: { userId_kind: { userId, kind } },
      create: { userId, kind, ...details },
      update: details,
    });
    await tx.db.signInSession.updateMany({ where: { id: session.id }, data: { passedFactor: true } });
    auditAccess(tx, membershipId, `Turned on a second factor: ${FACTOR_LABELS[kind]}`);
    await notify(tx, membershipId, 'factors_changed');
    return { recoveryCodes: isFirst ? await replaceRecoveryCodes(tx.db, tx.vault, userId) : [] };
  });
}

export function removeFactor(caller: Caller, kind: FactorKind): Promise<Saved> {
  requireProof(caller);
  const userId = caller.user.id;
  return writeOwn(caller, 'account.removeFactor', async (tx, id) => {
    const { count } = await tx.db.secondFactor.deleteMany({ where: { userId, kind } });
    if (count === 0) return { id, changed: false };
    if ((await tx.db.secondFactor.count({ where: { userId } })) === 0) {
      if (caller.requiresFactor)
        throw conflict('factor_required', 'Your role needs a second factor. Turn on another one first.');
      await tx.db.recoveryCode.deleteMany({ where: { userId } });
      // Passing a factor that is gone must not count for one that is added later.
      await tx.db.signInSession.updateMany({ where: { userId }, data: { passedFactor: false } });
    }
    auditAccess(tx, id, `Turned off a second factor: ${FACTOR_LABELS[kind]}`);
    await notify(tx, id, 'factors_changed');
    return { id, changed: true };
  });
}

export function renewRecoveryCodes(caller: Caller): Promise<RecoveryCodes> {
  requireProof(caller);
  const userId = caller.user.id;
  return writeOwn(caller, 'account.renewRecoveryCodes', async (tx, id) => {
    if ((await tx.db.secondFactor.count({ where: { userId } })) === 0)
      throw conflict('no_factor', 'Recovery codes come with a second factor. Turn one on first.');
    auditAccess(tx, id, 'Made new recovery codes');
    await notify(tx, id, 'factors_changed');
    return { recoveryCodes: await replaceRecoveryCodes(tx.db, tx.vault, userId) };
  });
}
