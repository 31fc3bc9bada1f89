import { type Audience, CHANNEL_LABELS } from '@manzil/rules';
import type { MeView, Saved } from '@manzil/rules/contracts';
import { AppError, found, type Origin, read, type Services, systemContext, write } from '../kernel/index.ts';
import { type Caller, callerBySession, type SessionClaims } from './callers.ts';

interface MembershipRef {
  id: string;
  name: string;
  app: Audience;
}

function agenciesOf(services: Services, userId: string): Promise<MembershipRef[]> {
  return services.db
    .$queryRaw`SELECT agency_id AS id, agency_name AS name, app FROM manzil.memberships_of(${userId}::uuid)`;
}

async function enterAgency(
  services: Services,
  claims: SessionClaims,
  app: Audience,
  agencyId: string,
  origin?: Origin,
): Promise<void> {
  const ctx = await systemContext(services, agencyId);
  const member = await read(ctx, (tx) =>
    tx.db.membership.findFirstOrThrow({ where: { userId: claims.userId, app } }),
  );
  const actor = { ...ctx.actor, id: member.id, name: member.name };
  await write({ ...ctx, actor, origin }, 'auth.signIn', {}, async (tx) => {
    await tx.db
      .$executeRaw`SELECT manzil.open_session(${claims.sessionId}::uuid, ${claims.userId}::uuid, ${app}::audience)`;
    tx.audit({ subject: { type: 'membership', id: member.id }, summary: 'Signed in' });
    return {};
  });
}

/** Called once the auth server has accepted the password. Only sessions recorded here are ever accepted. */
export async function startSession(
  services: Services,
  claims: SessionClaims,
  app: Audience,
  origin?: Origin,
): Promise<Caller> {
  const agencies = await agenciesOf(services, claims.userId);
  const agency = agencies.find((membership) => membership.app === app);
  if (!agency) {
    const other = agencies[0]?.app;
    if (!other)
      throw new AppError('forbidden', 'This account has no access here. Please contact the agency.');
    const where = other === 'staff' ? 'staff app' : CHANNEL_LABELS[other].toLowerCase();
    throw new AppError('forbidden', `This account signs in at the ${where}.`, { reason: `use_${other}_app` });
  }
  await enterAgency(services, claims, app, agency.id, origin);
  return found(await callerBySession(services, claims, origin), 'session');
}

function sessionOf(caller: Caller): SessionClaims {
  if (!caller.sessionId) throw new AppError('forbidden', 'An API key has no sign-in session.');
  return { sessionId: caller.sessionId, userId: caller.user.id };
}

export async function switchAgency(caller: Caller, agencyId: string): Promise<Saved> {
  const claims = sessionOf(caller);
  if (agencyId === caller.agency.id) return { id: agencyId, changed: false };
  const agencies = await agenciesOf(caller.services, caller.user.id);
  found(
    agencies.find(({ id, app }) => id === agencyId && app === caller.actor.app),
    'agency',
  );
  await enterAgency(caller.services, claims, caller.actor.app, agencyId, caller.origin);
  return { id: agencyId, changed: true };
}

export async function endSession(caller: Caller): Promise<Saved> {
  const { sessionId } = sessionOf(caller);
  return write(caller, 'auth.signOut', {}, async (tx) => {
    await tx.widenToAgency();
    await tx.db.$executeRaw`SELECT manzil.end_session(${sessionId}::uuid)`;
    const id = found(tx.actor.id, 'member');
    tx.audit({ subject: { type: 'membership', id }, summary: 'Signed out' });
    return { id, changed: true };
  });
}

export async function describeCaller(caller: Caller): Promise<MeView> {
  const { actor, agency } = caller;
  const agencies = caller.sessionId ? await agenciesOf(caller.services, caller.user.id) : [];
  return read(caller, async (tx) => ({
    name: actor.name,
    email: caller.user.email,
    app: actor.app,
    permissions: [...actor.permissions],
    party: actor.partyId
      ? await tx.db.party.findUnique({ where: tx.key(actor.partyId), select: { id: true, name: true } })
      : null,
    today: tx.today,
    agency,
    otherAgencies: agencies.filter(({ id, app }) => app === actor.app && id !== agency.id),
  }));
}
