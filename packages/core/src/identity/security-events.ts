import { type Audience, PERMISSIONS } from '@manzil/rules';
import {
  type AppError,
  type AuditNote,
  type Context,
  countUse,
  type Origin,
  type Services,
  SYSTEM_ACTOR,
  systemContext,
  write,
} from '../kernel/index.ts';
import type { Caller } from './callers.ts';
import { membershipsOf } from './person.ts';

/** Somebody who has not shown who they are. They can do nothing that needs a permission. */
export async function visitorContext(services: Services, agencyId: string, origin: Origin): Promise<Context> {
  const actor = { ...SYSTEM_ACTOR, name: 'A visitor', permissions: new Set<never>() };
  return { ...(await systemContext(services, agencyId)), actor, origin };
}

/** Commits on its own, so that it survives the error that it records. */
export async function auditAlone(ctx: Context, action: string, note: AuditNote): Promise<void> {
  await write(ctx, action, {}, async (tx) => {
    await tx.widenToAgency();
    tx.audit(note);
    return {};
  });
}

/** Repeats of one event are capped, so that nobody can fill the log. */
export async function isWorthAuditing(services: Services, who: string, what: string): Promise<boolean> {
  return (await countUse(services, ['auditedRepeats', `${who}:${what}`])) === 0;
}

/** Goes to each agency where the person uses this app. */
export async function auditFailedSignIn(
  { services, app, origin }: { services: Services; app: Audience; origin: Origin },
  userId: string,
  summary: string,
): Promise<void> {
  if (!(await isWorthAuditing(services, userId, summary))) return;
  for (const { id, agencyId, ...membership } of await membershipsOf(services, userId)) {
    if (membership.app !== app) continue;
    const ctx = await visitorContext(services, agencyId, origin);
    await auditAlone(ctx, 'auth.signIn', { kind: 'failure', subject: { type: 'membership', id }, summary });
  }
}

export async function auditRefusal(caller: Caller, path: string, refusal: AppError): Promise<void> {
  const { id } = caller.actor;
  const { permission } = refusal.details;
  if (!id || !(await isWorthAuditing(caller.services, id, path))) return;
  await auditAlone(caller, path, {
    kind: 'refusal',
    subject: { type: 'membership', id },
    summary: permission ? `Was refused, lacking the permission to ${PERMISSIONS[permission]}` : 'Was refused',
    reason: refusal.message,
  });
}
