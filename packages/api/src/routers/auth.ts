import { AppError, identity } from '@manzil/core';
import { byId, meView, noInput, saved, signInInput } from '@manzil/rules/contracts';
import type { RequestContext } from '../context.ts';
import { anyone, router, self } from '../procedures.ts';

const REFUSALS = {
  credentials: () => new AppError('signed_out', 'The e-mail address or the password is wrong.'),
  too_fast: () => new AppError('too_fast', 'There have been too many tries. Wait a minute, then try again.'),
  unavailable: () =>
    new AppError('unavailable', 'Signing in is not available just now. Please try again shortly.'),
};

async function signIn(ctx: RequestContext, email: string, password: string): Promise<identity.Caller> {
  const result = await ctx.session.signIn(email.toLowerCase(), password);
  if ('refused' in result) throw REFUSALS[result.refused]();
  try {
    const claims = await ctx.verifyToken(result.accessToken);
    if (!claims)
      throw new Error(
        'The auth server’s token failed its check. Compare SUPABASE_JWT_SECRET with the server’s.',
      );
    return await identity.startSession(ctx.services, claims, ctx.app, ctx.origin);
  } catch (error) {
    await ctx.session.signOut();
    throw error;
  }
}

export const authRouter = router({
  signIn: anyone
    .input(signInInput)
    .output(meView)
    .mutation(async ({ ctx, input }) =>
      identity.describeCaller(await signIn(ctx, input.identifier, input.password)),
    ),
  signOut: self
    .input(noInput)
    .output(saved)
    .mutation(async ({ ctx }) => {
      const ended = await identity.endSession(ctx);
      await ctx.session.signOut();
      return ended;
    }),
  me: self
    .input(noInput)
    .output(meView)
    .query(({ ctx }) => identity.describeCaller(ctx)),
  switchAgency: self
    .input(byId)
    .output(saved)
    .mutation(({ ctx, input }) => identity.switchAgency(ctx, input.id)),
});
