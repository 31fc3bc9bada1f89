import { AppError, forbidden, type identity } from '@manzil/core';
import type { Audience, Permission } from '@manzil/rules';
import { initTRPC } from '@trpc/server';
import type { RequestContext } from './context.ts';
import { detailsOf, toReply } from './errors.ts';

export type Access = 'public' | 'self' | 'agent' | 'customer' | Permission;

export interface ProcedureMeta {
  access: Access;
}

const t = initTRPC
  .context<RequestContext>()
  .meta<ProcedureMeta>()
  .create({
    isDev: false,
    errorFormatter: ({ shape, error }) => ({ ...shape, data: { ...shape.data, ...detailsOf(error) } }),
  });

export const router = t.router;
export const createCallerFactory = t.createCallerFactory;

// This is not exported, so a procedure can only start from one of the five builders below.
const base = t.procedure.use(async ({ ctx, path, next }) => {
  const result = await next();
  if (!result.ok) throw toReply(result.error, path, ctx.services);
  return result;
});

const AUDIENCE_NAMES: Record<Audience, string> = { staff: 'staff', agent: 'agents', customer: 'customers' };

async function admit(
  ctx: RequestContext,
  audience?: Audience,
  permission?: Permission,
): Promise<identity.Caller> {
  const caller = await ctx.identify();
  if (!caller) throw new AppError('signed_out', 'Please sign in.');
  if (audience && caller.actor.app !== audience)
    throw new AppError('forbidden', `This is for ${AUDIENCE_NAMES[audience]} only.`);
  if (permission && !caller.actor.permissions.has(permission)) throw forbidden(permission);
  return caller;
}

/** The check comes before `.input()`, so a caller who is refused learns nothing from the parser. */
function signedIn(access: Access, audience?: Audience, permission?: Permission) {
  return base
    .meta({ access })
    .use(async ({ ctx, next }) => next({ ctx: await admit(ctx, audience, permission) }));
}

export type SignedInProcedure = ReturnType<typeof signedIn>;

export function staff(permission: Permission): SignedInProcedure {
  return signedIn(permission, 'staff', permission);
}

export const agent = signedIn('agent', 'agent');

export const customer = signedIn('customer', 'customer');

/** Anyone signed in, acting on their own account. */
export const self = signedIn('self');

/** The `public` builder. JavaScript reserves that word. */
export const anyone = base.meta({ access: 'public' });
