import { AppError, forbidden, identity, spend } from '@manzil/core';
import {
  AGENT_STATUS_LABELS,
  type Audience,
  type Permission,
  SIGN_IN_STEPS,
  type SignInStep,
} from '@manzil/rules';
import { initTRPC } from '@trpc/server';
import type { RequestContext } from './context.ts';
import { detailsOf, toReply } from './errors.ts';

export type Access = 'public' | 'self' | 'agent' | 'customer' | Permission;

export interface ProcedureMeta {
  access: Access;
  /** The steps of signing in at which it may be called. Without it, only once they are all done. */
  steps?: readonly SignInStep[];
  /** An agent may call it before being approved. */
  forApplicants?: boolean;
  signsOut?: boolean;
  /** It takes a file, and so a larger request. */
  takesFile?: boolean;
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

// This is not exported, so a procedure can only start from one of the builders below.
const base = t.procedure.use(async ({ ctx, path, type, next }) => {
  const result = await (type === 'mutation' ? ctx.inTurn(next) : next());
  if (!result.ok) throw toReply(result.error, path, ctx.visit.services);
  return result;
});

const AUDIENCE_NAMES: Record<Audience, string> = { staff: 'staff', agent: 'agents', customer: 'customers' };

const UNFINISHED: Record<SignInStep, () => AppError> = {
  factor: () => new AppError('signed_out', 'Give your second factor first.', { reason: 'needs_factor' }),
  password: () => new AppError('signed_out', 'Choose a password first.', { reason: 'needs_password' }),
  enrol: () =>
    new AppError('signed_out', 'Your role needs a second factor. Turn one on first.', {
      reason: 'needs_enrol',
    }),
  ready: () => new AppError('conflict', 'You have finished signing in.', { reason: 'signed_in' }),
};

function refusalFor(
  caller: identity.Caller,
  rule: ProcedureMeta,
  audience?: Audience,
  permission?: Permission,
): AppError | null {
  const { actor, session, agentStatus } = caller;
  const step = session?.step ?? 'ready';
  if (!(rule.steps ?? ['ready']).includes(step)) return UNFINISHED[step]();
  if (audience && actor.app !== audience)
    return new AppError('forbidden', `This is for ${AUDIENCE_NAMES[audience]} only.`);
  if (audience === 'agent' && agentStatus !== 'approved' && !rule.forApplicants) {
    const status = AGENT_STATUS_LABELS[agentStatus ?? 'applying'].toLowerCase();
    return new AppError('forbidden', `Your firm is ${status}, so it cannot do this.`, {
      reason: 'agent_not_approved',
    });
  }
  return permission && !actor.permissions.has(permission) ? forbidden(permission) : null;
}

/** The check comes before `.input()`, so a caller who is refused learns nothing from the parser. */
function signedIn(rule: ProcedureMeta, audience?: Audience, permission?: Permission) {
  return base.meta(rule).use(async ({ ctx, path, next }) => {
    const caller = await (rule.signsOut ? ctx.identifyLapsed() : ctx.identify());
    if (!caller && rule.signsOut) await ctx.visit.cookie.signOut();
    if (!caller) throw new AppError('signed_out', 'Please sign in.');
    const audit = async (error: unknown): Promise<void> => {
      if (error instanceof AppError && error.code === 'forbidden')
        await identity.auditRefusal(caller, path, error);
    };
    const refusal = refusalFor(caller, rule, audience, permission);
    await audit(refusal);
    if (refusal) throw refusal;
    const result = await next({ ctx: caller });
    if (!result.ok) await audit(result.error.cause);
    return result;
  });
}

export type SignedInProcedure = ReturnType<typeof signedIn>;

export function staff(permission: Permission): SignedInProcedure {
  return signedIn({ access: permission }, 'staff', permission);
}

export const agent = signedIn({ access: 'agent' }, 'agent');

/** An agent's user, whether or not the firm is approved. */
export const applicant = signedIn({ access: 'agent', forApplicants: true }, 'agent');

export const customer = signedIn({ access: 'customer' }, 'customer');

/** Anyone signed in, acting on their own account. */
export const self = signedIn({ access: 'self' });

/** The same, at these steps of signing in. */
export function selfAt(...steps: SignInStep[]): SignedInProcedure {
  return signedIn({ access: 'self', steps });
}

export const leaving = signedIn({ access: 'self', steps: SIGN_IN_STEPS, signsOut: true });

/** The `public` builder. JavaScript reserves that word. Each call in a batch counts against the limit. */
export const anyone = base.meta({ access: 'public' }).use(async ({ ctx: { visit }, next }) => {
  await spend(visit.services, ['publicCallsByAddress', identity.networkOfVisit(visit)]);
  return next();
});
