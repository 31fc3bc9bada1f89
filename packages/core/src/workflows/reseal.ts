import { inScope, Prisma, type Transaction } from '@manzil/db';
import { listAgencies, purposeOf, SEALED_COLUMNS, type Services, type Vault } from '../kernel/index.ts';

const BATCH = 200;

type Scope = Parameters<typeof inScope>[1];

async function resealBatch(
  db: Transaction,
  vault: Vault,
  { table, column, label }: (typeof SEALED_COLUMNS)[number],
  ownerId: string,
): Promise<number> {
  const [from, sealed] = [Prisma.raw(table), Prisma.raw(column)];
  const rows = await db.$queryRaw<{ place: string; value: string }[]>`
    SELECT ctid::text AS place, ${sealed} AS value FROM ${from}
    WHERE split_part(${sealed}, ':', 1) <> ${vault.currentKey} LIMIT ${BATCH} FOR NO KEY UPDATE`;
  const purpose = purposeOf(label, ownerId);
  for (const { place, value } of rows) {
    const fresh = vault.seal(vault.open(value, purpose), purpose);
    await db.$executeRaw`UPDATE ${from} SET ${sealed} = ${fresh} WHERE ctid = ${place}::text::tid`;
  }
  return rows.length;
}

async function resealScope({ db, vault }: Services, scope: Scope): Promise<number> {
  const [of, ownerId] = 'userId' in scope ? ['person', scope.userId] : ['agency', scope.agencyId];
  let total = 0;
  for (const column of SEALED_COLUMNS.filter((one) => one.of === of)) {
    let count: number;
    do {
      count = await inScope(db, scope, (transaction) => resealBatch(transaction, vault, column, ownerId));
      total += count;
    } while (count > 0);
  }
  return total;
}

/** Seals everything again under the first data key, in short transactions, while Manzil runs. Returns how many values. */
export async function resealEverything(services: Services): Promise<number> {
  let total = 0;
  for (const { id: agencyId } of await listAgencies(services)) {
    const scope = { agencyId, partyId: null };
    total += await resealScope(services, scope);
    const members = await inScope(services.db, scope, (db) =>
      db.membership.findMany({ select: { userId: true } }),
    );
    for (const member of members) total += await resealScope(services, member);
  }
  return total;
}
