import type { Prisma, Transaction } from '@manzil/db';
import { counted } from '@manzil/rules';
import type { Page, Saved, SessionView } from '@manzil/rules/contracts';
import Bowser from 'bowser';
import { found } from '../kernel/index.ts';
import { type Caller, sessionOf } from './callers.ts';
import { asPerson, auditAccess, writeOwn } from './person.ts';
import { endSessions } from './sessions.ts';

const MOST_LISTED = 200;

/** Such as “Chrome on Android”. */
export function describeBrowser(userAgent: string | null): string {
  const parsed = userAgent ? Bowser.parse(userAgent) : null;
  return [parsed?.browser.name, parsed?.os.name].filter(Boolean).join(' on ') || 'A program';
}

/** The person must be in scope. */
export async function liveSessions(
  db: Transaction,
  where: Prisma.SignInSessionWhereInput,
  currentId?: string,
): Promise<SessionView[]> {
  const now = new Date();
  const sessions = await db.signInSession.findMany({
    where: { ...where, endedAt: null, expiresAt: { gt: now } },
    orderBy: { lastSeenAt: 'desc' },
    take: MOST_LISTED,
  });
  return sessions
    .filter(({ lastSeenAt, idleMinutes }) => lastSeenAt.getTime() + idleMinutes * 60_000 > now.getTime())
    .map((session) => ({
      ...session,
      browser: describeBrowser(session.userAgent),
      startedAt: session.startedAt.toISOString(),
      lastSeenAt: session.lastSeenAt.toISOString(),
      isCurrent: session.id === currentId,
    }));
}

export async function listOwnSessions(caller: Caller): Promise<Page<SessionView>> {
  const { id } = sessionOf(caller);
  const userId = caller.user.id;
  return {
    items: await asPerson(caller.services, userId, (db) => liveSessions(db, { userId }, id)),
    nextCursor: null,
  };
}

export function endOwnSession(caller: Caller, id: string): Promise<Saved> {
  sessionOf(caller);
  return writeOwn(caller, 'sessions.end', async (tx, membershipId) => {
    const { userAgent } = found(await tx.db.signInSession.findUnique({ where: { id } }), 'session');
    const changed = (await endSessions(tx.db, { userId: caller.user.id, id })) > 0;
    if (changed) auditAccess(tx, membershipId, `Ended their session in ${describeBrowser(userAgent)}`);
    return { id, changed };
  });
}

export function endOtherSessions(caller: Caller): Promise<Saved> {
  const { id } = sessionOf(caller);
  return writeOwn(caller, 'sessions.endOthers', async (tx, membershipId) => {
    const count = await endSessions(tx.db, { userId: caller.user.id, id: { not: id } });
    if (count > 0) auditAccess(tx, membershipId, `Ended ${counted(count, 'other session')}`);
    return { id, changed: count > 0 };
  });
}
