import type { Permission } from '@manzil/rules';
import type { ApiKeyView, IssuedApiKey, NewApiKey, Page, Saved } from '@manzil/rules/contracts';
import {
  type Context,
  conflict,
  found,
  hashToken,
  newToken,
  read,
  type Tx,
  type WriteTx,
  write,
} from '../kernel/index.ts';
import { type Caller, requireProof } from './callers.ts';
import { requireHolding } from './grants.ts';
import { notify } from './person.ts';

const MOST_KEYS = 20;
const DAY_MS = 24 * 60 * 60 * 1000;

export async function liveApiKeys(tx: Tx, membershipId: string): Promise<ApiKeyView[]> {
  const keys = await tx.db.apiKey.findMany({
    where: { membershipId, revokedAt: null },
    orderBy: { id: 'desc' },
  });
  return keys.map((key) => ({
    ...key,
    createdAt: key.createdAt.toISOString(),
    expiresAt: key.expiresAt?.toISOString() ?? null,
    lastUsedAt: key.lastUsedAt?.toISOString() ?? null,
  }));
}

export function listOwnApiKeys(ctx: Context): Promise<Page<ApiKeyView>> {
  return read(ctx, async (tx) => ({
    items: await liveApiKeys(tx, found(tx.actor.id, 'member')),
    nextCursor: null,
  }));
}

interface KeyDetails {
  membershipId: string;
  name: string;
  scope: readonly Permission[];
  days?: number | null;
}

/** Only the hash is kept, so the key that this returns cannot be shown again. */
export async function issueApiKey(
  tx: WriteTx,
  { membershipId, name, days, ...details }: KeyDetails,
): Promise<{ id: string; key: string }> {
  const key = newToken('mzl', tx.agency.id);
  const scope = [...new Set(details.scope)];
  const expiresAt = days ? new Date(Date.now() + days * DAY_MS) : null;
  const { id } = await tx.db.apiKey.create({
    data: { membershipId, name, hash: hashToken(key), scope, expiresAt },
  });
  tx.audit({
    kind: 'access',
    subject: { type: 'membership', id: membershipId },
    summary: `Made the API key “${name}”`,
    after: { permissions: scope.join(', ') },
  });
  return { id, key };
}

/** A key cannot make keys. The result that is kept for retries holds the id alone. */
export async function createApiKey(caller: Caller, input: NewApiKey): Promise<IssuedApiKey> {
  requireProof(caller);
  const membershipId = found(caller.actor.id, 'member');
  let issued: IssuedApiKey | undefined;
  const { id } = await write(caller, 'apiKeys.create', input, async (tx) => {
    requireHolding(tx, input.scope);
    if ((await liveApiKeys(tx, membershipId)).length >= MOST_KEYS)
      throw conflict('too_many', `You can have ${MOST_KEYS} keys at a time. Revoke one first.`);
    issued = await issueApiKey(tx, { ...input, membershipId });
    await notify(tx, membershipId, 'api_key_made');
    return { id: issued.id };
  });
  return issued?.id === id ? issued : { id, key: null };
}

export function revokeApiKey(ctx: Context, id: string, whose: 'own' | 'anyones'): Promise<Saved> {
  return write(ctx, 'apiKeys.revoke', {}, async (tx) => {
    const where = { id, membershipId: whose === 'own' ? found(tx.actor.id, 'member') : undefined };
    const { name, membershipId } = found(await tx.db.apiKey.findFirst({ where }), 'key');
    const { count } = await tx.db.apiKey.updateMany({
      where: { id, revokedAt: null },
      data: { revokedAt: tx.now },
    });
    if (count > 0)
      tx.audit({
        kind: 'access',
        subject: { type: 'membership', id: membershipId },
        summary: `Revoked the API key “${name}”`,
      });
    return { id, changed: count > 0 };
  });
}
