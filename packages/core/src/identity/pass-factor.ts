import type { Prisma, Transaction } from '@manzil/db';
import { ANSWER_LABELS, countsAsSecondFactor, FACTOR_LABELS, keysOf } from '@manzil/rules';
import type {
  Accepted,
  CodeRequest,
  FactorAnswer,
  ProgressView,
  SignInResult,
} from '@manzil/rules/contracts';
import { invalid, purposeOf, spend } from '../kernel/index.ts';
import { stepOfCode } from './authenticator.ts';
import { type Caller, sessionOf } from './callers.ts';
import { answerChallenge, auditWrongCode, type Check, sendCode } from './challenges.ts';
import { asPerson, notify, writeOwn } from './person.ts';
import { spendRecoveryCode } from './recovery-codes.ts';
import { agenciesOf, progressOf } from './sessions.ts';

type Factor = Prisma.SecondFactorGetPayload<true>;

export function factorsOf({ services, user }: Caller): Promise<Factor[]> {
  return asPerson(services, user.id, (db) => db.secondFactor.findMany({ where: { userId: user.id } }));
}

export function secretOf({ services }: Caller, { userId, secretSealed }: Factor): string {
  return secretSealed ? services.vault.open(secretSealed, purposeOf('factor', userId)) : '';
}

async function usableFactor(caller: Caller, kind: Factor['kind']): Promise<Factor> {
  const factor = (await factorsOf(caller)).find((one) => one.kind === kind);
  if (!factor) throw invalid('kind', 'You have not turned this on.');
  if (!countsAsSecondFactor(kind, sessionOf(caller).method))
    throw invalid('kind', 'You came in through your mailbox, so a code sent there would prove nothing more.');
  return factor;
}

/** It says nothing of the agency, or of where codes go, until the second factor is passed. */
export async function describeProgress(caller: Caller): Promise<ProgressView> {
  const { step, method } = sessionOf(caller);
  const factors = await factorsOf(caller);
  const kinds = keysOf(FACTOR_LABELS).filter((kind) => factors.some((factor) => factor.kind === kind));
  const usable = kinds.filter((kind) => countsAsSecondFactor(kind, method));
  const agencies = step === 'factor' ? [] : await agenciesOf(caller);
  return {
    step,
    severalAgencies: agencies.length > 1,
    answers: kinds.length > 0 ? [...usable, 'recovery'] : [],
    emailDoesNotCount: usable.length < kinds.length,
    agencies: agencies.map(({ agencyId, agencyName }) => ({ id: agencyId, name: agencyName })),
  };
}

/** The code goes to the contact that Manzil holds, whatever the token or the auth server says. */
export async function sendSignInCode(caller: Caller, { kind }: CodeRequest): Promise<Accepted> {
  const factor = await usableFactor(caller, kind);
  await sendCode(caller, 'sign_in', {
    kind,
    to: kind === 'email' ? caller.user.email : secretOf(caller, factor),
  });
  return { accepted: true };
}

async function spendAuthenticatorCode(
  db: Transaction,
  caller: Caller,
  factor: Factor,
  code: string,
): Promise<boolean> {
  const step = stepOfCode(secretOf(caller, factor), code, caller.services.now());
  if (step === null) return false;
  const { count } = await db.secondFactor.updateMany({
    where: { userId: factor.userId, kind: factor.kind, lastStep: { lt: step } },
    data: { lastStep: step },
  });
  return count > 0;
}

/** It shares no wait or count with other sessions, so somebody who has the password cannot keep the owner out. */
async function answerWithRecoveryCode(caller: Caller, code: string): Promise<void> {
  const { services, user } = caller;
  await spend(services, ['wrongRecoveryCodesBySession', sessionOf(caller).id]);
  if (await asPerson(services, user.id, (db) => spendRecoveryCode(db, services.vault, user.id, code))) return;
  await auditWrongCode(caller);
  throw invalid('code', 'This is not one of your recovery codes, or it has been used.');
}

async function checkFor(caller: Caller, kind: Factor['kind'], code: string): Promise<Check> {
  const factor = await usableFactor(caller, kind);
  return kind === 'authenticator'
    ? { needsOpenChallenge: false, isRight: (db) => spendAuthenticatorCode(db, caller, factor, code) }
    : {
        needsOpenChallenge: true,
        isRight: (_db, question) => question.kind === kind && question.isSentCode(code),
      };
}

export async function passFactor(caller: Caller, { kind, code }: FactorAnswer): Promise<SignInResult> {
  const { id } = sessionOf(caller);
  if (kind === 'recovery') await answerWithRecoveryCode(caller, code);
  else await answerChallenge(caller, 'sign_in', await checkFor(caller, kind, code));
  await writeOwn(caller, 'auth.passFactor', async (tx, membershipId) => {
    await tx.db.signInSession.updateMany({
      where: { id },
      data: { passedFactor: true, provedAt: new Date() },
    });
    tx.audit({
      kind: 'sign_in',
      subject: { type: 'membership', id: membershipId },
      summary: 'Signed in, passing the second factor',
      after: { factor: ANSWER_LABELS[kind] },
    });
    if (kind === 'recovery') await notify(tx, membershipId, 'recovery_code_used');
    return {};
  });
  return progressOf(caller);
}
