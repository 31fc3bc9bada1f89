import {
  type AgentStatus,
  type Audience,
  effectivePermissions,
  type Grants,
  type SignInMethod,
  type SignInStep,
  stepOf,
} from '@manzil/rules';
import {
  type AgencyFacts,
  AppError,
  agencyOfToken,
  type Context,
  hashToken,
  type Origin,
  type Services,
} from '../kernel/index.ts';

export interface SessionFacts {
  id: string;
  method: SignInMethod;
  provedAt: Date;
  step: SignInStep;
}

/** A context for a person or a program that has proved who it is. */
export interface Caller extends Context {
  user: { id: string; email: string };
  /** Empty for an API key. */
  session: SessionFacts | null;
  requiresFactor: boolean;
  agentStatus: AgentStatus | null;
}

/** What `manzil.member_by_session` and `manzil.member_by_key` return. */
interface MemberRecord extends Grants {
  agency: Record<string, unknown>;
  id: string;
  userId: string;
  email: string;
  name: string;
  app: Audience;
  partyId: string | null;
  requiresFactor: boolean;
  hasFactor: boolean;
  agentStatus: AgentStatus | null;
  session?: {
    id: string;
    method: SignInMethod;
    provedAt: string;
    passedFactor: boolean;
    needsPassword: boolean;
  };
  key?: { name: string; scope: string[] };
}

function permissionsOf(member: MemberRecord): Caller['actor']['permissions'] {
  const held = member.app === 'staff' ? effectivePermissions(member) : [];
  const scope = member.key?.scope;
  if (!scope) return new Set(held);
  return new Set(
    effectivePermissions({ fromRoles: held.filter((name) => scope.includes(name)), allowed: [], denied: [] }),
  );
}

function toCaller(services: Services, member: MemberRecord, origin: Origin): Caller {
  const columns = Object.entries(member.agency).map(([name, value]) => [
    name.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase()),
    value,
  ]);
  const { id, name, app, partyId, session, requiresFactor, agentStatus } = member;
  return {
    services,
    agency: Object.fromEntries(columns) as AgencyFacts,
    actor: { id, name, app, partyId, permissions: permissionsOf(member) },
    origin: { ...origin, apiKeyName: member.key?.name },
    user: { id: member.userId, email: member.email },
    session: session
      ? {
          id: session.id,
          method: session.method,
          provedAt: new Date(session.provedAt),
          step: stepOf({ ...member, ...session }),
        }
      : null,
    requiresFactor,
    agentStatus,
  };
}

/** One query, on every request, so that a lock or a revoked right bites on the next call. */
export async function callerBySession(
  services: Services,
  { sessionId, userId }: { sessionId: string; userId: string },
  origin: Origin,
  isUse: boolean = true,
): Promise<Caller | null> {
  const [row] = await services.db.$queryRaw<{ member: MemberRecord | null }[]>`
    SELECT manzil.member_by_session(${sessionId}::uuid, ${userId}::uuid, ${isUse}) AS member`;
  return row?.member ? toCaller(services, row.member, origin) : null;
}

export function looksLikeApiKey(token: string): boolean {
  return token.startsWith('mzl_');
}

export async function callerByApiKey(
  services: Services,
  key: string,
  origin: Origin,
): Promise<Caller | null> {
  const agencyId = agencyOfToken('mzl', key);
  if (!agencyId) return null;
  const [row] = await services.db.$queryRaw<{ member: MemberRecord | null }[]>`
    SELECT manzil.member_by_key(${agencyId}::uuid, ${hashToken(key)}) AS member`;
  return row?.member ? toCaller(services, row.member, origin) : null;
}

export function sessionOf(caller: Caller): SessionFacts {
  if (!caller.session)
    throw new AppError('forbidden', 'This needs a person who has signed in. An API key cannot do it.');
  return caller.session;
}

const PROOF_LASTS_MS = 10 * 60 * 1000;

export function needsProof(caller: Caller): boolean {
  return Date.now() - sessionOf(caller).provedAt.getTime() > PROOF_LASTS_MS;
}

/** Somebody at an unattended desk must not be able to give themselves a lasting way in. */
export function requireProof(caller: Caller): void {
  if (needsProof(caller))
    throw new AppError('forbidden', 'Enter your password again first.', { reason: 'confirm_identity' });
}
