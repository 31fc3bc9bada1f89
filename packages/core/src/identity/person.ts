import { inScope, type Prisma, setPerson, type Transaction } from '@manzil/db';
import type { Audience, MemberStatus } from '@manzil/rules';
import { found, type Notice, type Services, type WriteTx, write } from '../kernel/index.ts';
import type { Caller } from './callers.ts';

/** A transaction over one person's own rows, which belong to no agency. */
export function asPerson<Result>(
  { db }: Services,
  userId: string,
  work: (db: Transaction) => Promise<Result>,
): Promise<Result> {
  return inScope(db, { userId }, work);
}

export function findUser(services: Services, id: string): Promise<Prisma.UserGetPayload<true> | null> {
  return asPerson(services, id, (db) => db.user.findUnique({ where: { id } }));
}

export async function findUserId({ db }: Services, email: string): Promise<string | null> {
  const [row] = await db.$queryRaw<{ id: string | null }[]>`SELECT manzil.user_by_email(${email}) AS id`;
  return row?.id ?? null;
}

export interface MembershipRef {
  id: string;
  name: string;
  app: Audience;
  status: MemberStatus;
  agencyId: string;
  agencyName: string;
}

export function membershipsOf({ db }: Services, userId: string): Promise<MembershipRef[]> {
  return db.$queryRaw`
    SELECT id, name, app, status, agency_id AS "agencyId", agency_name AS "agencyName"
    FROM manzil.memberships_of(${userId}::uuid)`;
}

/** A write to the caller's own account, one at a time. It is audited in the agency that they are working in. */
export function writeOwn<Result extends object>(
  caller: Caller,
  action: string,
  work: (tx: WriteTx, membershipId: string) => Promise<Result>,
): Promise<Result> {
  return write(caller, action, {}, async (tx) => {
    await tx.widenToAgency();
    await setPerson(tx.db, caller.user.id);
    await tx.db.$executeRaw`SELECT FROM users WHERE id = ${caller.user.id}::uuid FOR NO KEY UPDATE`;
    return work(tx, found(caller.actor.id, 'member'));
  });
}

export function auditAccess(tx: WriteTx, membershipId: string, summary: string): void {
  tx.audit({ kind: 'access', subject: { type: 'membership', id: membershipId }, summary });
}

export function notify(tx: WriteTx, membershipId: string, notice: Notice): Promise<void> {
  return tx.enqueue({ name: 'send-notice', payload: { agencyId: tx.agency.id, membershipId, notice } });
}
