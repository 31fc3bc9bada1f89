import { createHash, randomBytes } from 'node:crypto';
import { type Audience, effectivePermissions, type Grants, type Permission } from '@manzil/rules';
import type { AgencyFacts, Context, Origin, Services, WriteTx } from '../kernel/index.ts';

/** A context for a person or a program that has proved who it is. */
export interface Caller extends Context {
  user: { id: string; email: string };
  /** Empty for an API key. */
  sessionId: string | null;
}

export interface SessionClaims {
  userId: string;
  sessionId: string;
}

/** What `manzil.describe_member` returns. */
interface MemberRecord extends Grants {
  agency: Record<string, unknown>;
  id: string;
  userId: string;
  email: string;
  name: string;
  app: Audience;
  partyId: string | null;
  scope?: string[];
}

function toCaller(
  services: Services,
  member: MemberRecord,
  sessionId: string | null,
  origin?: Origin,
): Caller {
  const columns = Object.entries(member.agency).map(([name, value]) => [
    name.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase()),
    value,
  ]);
  const granted = member.app === 'staff' ? effectivePermissions(member) : [];
  const permissions = new Set(granted.filter((permission) => member.scope?.includes(permission) ?? true));
  return {
    services,
    agency: Object.fromEntries(columns) as AgencyFacts,
    actor: { id: member.id, name: member.name, app: member.app, partyId: member.partyId, permissions },
    origin,
    user: { id: member.userId, email: member.email },
    sessionId,
  };
}

/** One query, on every request, so that a lock or a revoked right bites on the next call. */
export async function callerBySession(
  services: Services,
  claims: SessionClaims,
  origin?: Origin,
): Promise<Caller | null> {
  const [row] = await services.db.$queryRaw<{ member: MemberRecord | null }[]>`
    SELECT manzil.member_by_session(${claims.sessionId}::uuid, ${claims.userId}::uuid) AS member`;
  return row?.member ? toCaller(services, row.member, claims.sessionId, origin) : null;
}

// A key names its agency, so that finding it needs no index across agencies.
const API_KEY = /^mzl_([0-9a-f]{32})_[\w-]{43}$/;

function hashKey(key: string): string {
  return createHash('sha256').update(key).digest('hex');
}

export function looksLikeApiKey(token: string): boolean {
  return token.startsWith('mzl_');
}

export async function callerByApiKey(
  services: Services,
  key: string,
  origin?: Origin,
): Promise<Caller | null> {
  const agencyId = API_KEY.exec(key)?.[1];
  if (!agencyId) return null;
  const [row] = await services.db.$queryRaw<{ member: MemberRecord | null }[]>`
    SELECT manzil.member_by_key(${agencyId}::uuid, ${hashKey(key)}) AS member`;
  return row?.member ? toCaller(services, row.member, null, origin) : null;
}

export interface NewApiKey {
  membershipId: string;
  name: string;
  scope: readonly Permission[];
}

/** Only the hash is kept, so the key that this returns cannot be shown again. */
export async function issueApiKey(tx: WriteTx, { membershipId, name, scope }: NewApiKey): Promise<string> {
  const key = `mzl_${tx.agency.id.replaceAll('-', '')}_${randomBytes(32).toString('base64url')}`;
  const { id } = await tx.db.apiKey.create({
    data: { membershipId, name, hash: hashKey(key), scope: [...scope] },
  });
  tx.audit({ subject: { type: 'api_key', id }, summary: `Issued the API key “${name}”` });
  return key;
}
