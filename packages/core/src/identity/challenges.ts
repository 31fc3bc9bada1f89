import { randomInt } from 'node:crypto';
import type { Prisma, Transaction } from '@manzil/db';
import { CODE_MINUTES, type FactorKind, WRONG_CODE_WAITS_SECONDS } from '@manzil/rules';
import { AppError, type Charge, found, purposeOf, refund, spend, tooFast } from '../kernel/index.ts';
import { sendLetter } from '../messaging/index.ts';
import { type Caller, sessionOf } from './callers.ts';
import { asPerson } from './person.ts';
import { auditAlone, isWorthAuditing } from './security-events.ts';

type Challenge = Prisma.ChallengeGetPayload<true>;
type Purpose = Challenge['purpose'];

const MOST_TRIES = WRONG_CODE_WAITS_SECONDS.length;
const CLOSED = { kind: null, codeHash: null, subjectSealed: null, expiresAt: null };

/** A code is good only in the session that asked for it. */
function hashCode(caller: Caller, purpose: Purpose, code: string): string {
  return caller.services.vault.hash(code, `code:${purpose}:${sessionOf(caller).id}`);
}

/** Replaces any earlier code, but not the wait that wrong tries have earned. */
export async function openChallenge(
  caller: Caller,
  purpose: Purpose,
  { kind, subject, code }: { kind: FactorKind; subject?: string; code?: string },
): Promise<void> {
  const { services } = caller;
  const userId = caller.user.id;
  const fresh = {
    kind,
    codeHash: code ? hashCode(caller, purpose, code) : null,
    subjectSealed: subject ? services.vault.seal(subject, purposeOf('challenge', userId)) : null,
    expiresAt: new Date(services.now().getTime() + CODE_MINUTES * 60_000),
    wrongTries: 0,
  };
  await asPerson(services, userId, (db) =>
    db.challenge.upsert({
      where: { userId_purpose: { userId, purpose } },
      create: { userId, purpose, ...fresh },
      update: fresh,
    }),
  );
}

const WHY_SENT: Record<Purpose, string> = {
  sign_in: 'Someone has given your password. If that was not you, change it now.',
  new_factor: 'It turns on e-mailed codes for your account.',
  new_email: 'It makes this the address that you sign in with. If you did not ask for it, ignore this mail.',
};

async function deliver(
  caller: Caller,
  purpose: Purpose,
  kind: 'email' | 'whatsapp',
  to: string,
  code: string,
): Promise<void> {
  const { services, agency } = caller;
  if (kind === 'email') {
    const paragraphs = [
      `Your code is ${code}. It works once, for ${CODE_MINUTES} minutes. Never give it to anyone.`,
      WHY_SENT[purpose],
    ];
    return sendLetter(services, agency.name, to, { subject: `Your code for ${agency.name}`, paragraphs });
  }
  if (!services.whatsApp) throw new AppError('unavailable', 'WhatsApp is not connected to Manzil.');
  return services.whatsApp.sendCode(to, code);
}

/** It is sent from the request, since a queued job would have to hold the code. */
export async function sendCode(
  caller: Caller,
  purpose: Purpose,
  { kind, to }: { kind: 'email' | 'whatsapp'; to: string },
): Promise<void> {
  const { services } = caller;
  await spend(services, ['codesByAccount', caller.user.id]);
  const code = String(randomInt(1_000_000)).padStart(6, '0');
  await openChallenge(caller, purpose, { kind, code, subject: to });
  await deliver(caller, purpose, kind, to, code).catch((error: unknown) => {
    if (error instanceof AppError) throw error;
    services.log.error({ err: error, kind }, 'a code could not be sent');
    throw new AppError(
      'unavailable',
      'The code could not be sent. Try again in a minute, or use another way.',
    );
  });
}

/** What was asked, with its secret, number or address in the clear. */
export interface Question {
  kind: FactorKind | null;
  subject: string | null;
  isSentCode(code: string): boolean;
}

export interface Check {
  /** Whether the answer is to a code that was sent or a secret that was shown, which can lapse. */
  needsOpenChallenge: boolean;
  isRight(db: Transaction, question: Question): Promise<boolean> | boolean;
}

type Verdict = { right: Question } | { lapsed: true } | { waitMs: number; early: boolean; ended: boolean };

async function judge(db: Transaction, caller: Caller, purpose: Purpose, check: Check): Promise<Verdict> {
  const where = { userId: caller.user.id, purpose };
  await db.challenge.createMany({ data: where, skipDuplicates: true });
  await db.$executeRaw`SELECT FROM challenges WHERE purpose = ${purpose}::challenge_purpose FOR UPDATE`;
  const challenge = await db.challenge.findFirstOrThrow({ where });
  const now = caller.services.now().getTime();
  const isOpen = (challenge.expiresAt?.getTime() ?? 0) > now;
  if (check.needsOpenChallenge && !isOpen) return { lapsed: true };

  const { kind, subjectSealed, codeHash } = challenge;
  const question: Question = {
    kind,
    subject: subjectSealed && caller.services.vault.open(subjectSealed, purposeOf('challenge', where.userId)),
    isSentCode: (code) => isOpen && codeHash === hashCode(caller, purpose, code),
  };
  // A try made during the wait is used up unread, so sending many at once gains nothing.
  const notBefore = challenge.nextTryAt?.getTime() ?? 0;
  const early = now < notBefore;
  if (!early && (await check.isRight(db, question))) {
    await db.challenge.updateMany({ where, data: { ...CLOSED, wrongTries: 0, nextTryAt: null } });
    return { right: question };
  }

  const wrongTries = Math.min(challenge.wrongTries + 1, MOST_TRIES);
  const waitMs = Math.max((WRONG_CODE_WAITS_SECONDS[wrongTries - 1] ?? 0) * 1000, notBefore - now);
  const ended = wrongTries === MOST_TRIES;
  await db.challenge.updateMany({
    where,
    data: { ...(ended ? CLOSED : {}), wrongTries, nextTryAt: new Date(now + waitMs) },
  });
  return { waitMs, early, ended: ended && check.needsOpenChallenge };
}

export async function auditWrongCode(caller: Caller): Promise<void> {
  const id = found(caller.actor.id, 'member');
  if (await isWorthAuditing(caller.services, id, 'code'))
    await auditAlone(caller, 'auth.code', {
      kind: 'failure',
      subject: { type: 'membership', id },
      summary: 'Gave a wrong code',
    });
}

function codeRefusal(message: string, reason: string, retryAfterSeconds?: number): AppError {
  return new AppError('invalid', message, { fields: { code: message }, reason, retryAfterSeconds });
}

/** Tries are taken one at a time, and a wrong one is committed before its refusal is thrown. */
export async function answerChallenge(caller: Caller, purpose: Purpose, check: Check): Promise<Question> {
  const { services, user } = caller;
  const charge: Charge = ['wrongCodesByAccount', user.id];
  await spend(services, charge);
  const verdict = await asPerson(services, user.id, (db) => judge(db, caller, purpose, check));
  if (!('waitMs' in verdict)) await refund(services, charge);
  if ('right' in verdict) return verdict.right;
  if ('lapsed' in verdict) throw codeRefusal('This code no longer works. Ask for a new one.', 'code_ended');

  await auditWrongCode(caller);
  const seconds = Math.ceil(verdict.waitMs / 1000);
  if (verdict.ended) {
    const message = `That was the fifth wrong try, so the code no longer works. Wait ${seconds} seconds, and ask for a new one.`;
    throw codeRefusal(message, 'code_ended', seconds);
  }
  if (verdict.early) throw tooFast(verdict.waitMs, 'That was too soon, and counts as a wrong try.');
  throw codeRefusal(`This code is wrong. Wait ${seconds} seconds, then try again.`, 'wrong_code', seconds);
}
