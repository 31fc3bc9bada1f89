import type { Prisma } from '@manzil/db';
import { conflict } from './errors.ts';
import type { Tx } from './read.ts';

const KEPT_FOR_MS = 30 * 24 * 60 * 60 * 1000;

function sortKeys(_name: string, value: unknown): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => a.localeCompare(b)));
}

/**
 * Does the work unless this caller has used the key before. A second request with the same key waits
 * at the insert until the first commits, and then reads its result. A refusal frees the key.
 */
export async function once<Result extends object>(
  tx: Tx,
  key: string,
  request: object,
  work: () => Promise<Result>,
): Promise<Result> {
  const id = { agencyId: tx.agency.id, callerId: tx.actor.id ?? tx.agency.id, key };
  const inputHash = tx.vault.hash(JSON.stringify(request, sortKeys), 'idempotency');

  const claim = await tx.db.idempotencyRecord.createMany({
    data: { ...id, partyId: tx.actor.partyId, inputHash, createdAt: tx.now },
    skipDuplicates: true,
  });
  if (claim.count === 0) {
    const first = await tx.db.idempotencyRecord.findFirst({ where: id });
    if (first?.inputHash === inputHash) return first.result as Result;
    throw conflict(
      'key_reused',
      'This was already saved with other details. Check what was saved before trying again.',
    );
  }

  const result = await work();
  await tx.db.idempotencyRecord.updateMany({ where: id, data: { result: result as Prisma.InputJsonObject } });
  return result;
}

export async function forgetOldKeys(tx: Tx): Promise<void> {
  await tx.db.idempotencyRecord.deleteMany({
    where: { createdAt: { lt: new Date(tx.now.getTime() - KEPT_FOR_MS) } },
  });
}
