import type { Audience } from '@manzil/rules';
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

/** Goes to each agency where the person uses this app. */
export async function auditFailedSignIn(
  { services, app, origin }: { services: Services; app: Audience; origin: Origin },
  userId: string,
  summary: string,
): Promise<void> {
  for (const { id, agencyId, ...membership } of await membershipsOf(services, userId)) {
    if (membership.app !== app) continue;
    const ctx = await visitorContext(services, agencyId, origin);
    await auditAlone(ctx, 'auth.signIn', { kind: 'failure', subject: { type: 'membership', id }, summary });
  }
}

/** Repeats of one refused call are capped, so that a stuck program cannot fill the log. */
export async function auditRefusal(caller: Caller, path: string, refusal: AppError): Promise<void> {
  const { id } = caller.actor;
  if (!id || (await countUse(caller.services, ['auditedRefusalsByCall', `${id}:${path}`])) > 0) return;
  await auditAlone(caller, path, {
    kind: 'refusal',
    subject: { type: 'membership', id },
    summary: `Was refused ${path}`,
    reason: refusal.message,
  });
}
