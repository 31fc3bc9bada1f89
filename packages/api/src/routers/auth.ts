import { identity, workflows } from '@manzil/core';
import { SIGN_IN_STEPS } from '@manzil/rules';
import {
  accepted,
  byId,
  codeRequest,
  factorAnswer,
  invitationOffer,
  invitationWithPassword,
  linkInput,
  linkRequest,
  linkResult,
  meView,
  noInput,
  passwordInput,
  progressView,
  saved,
  signInInput,
  signInOptions,
  signInResult,
  socialFinish,
  socialRedirect,
  socialStart,
  tokenInput,
} from '@manzil/rules/contracts';
import { anyone, leaving, router, self, selfAt } from '../procedures.ts';

export const authRouter = router({
  options: anyone
    .input(noInput)
    .output(signInOptions)
    .query(({ ctx }) => identity.signInOptions(ctx.visit)),
  signIn: anyone
    .input(signInInput)
    .output(signInResult)
    .mutation(({ ctx, input }) => identity.signIn(ctx.visit, input)),
  sendMagicLink: anyone
    .input(linkRequest)
    .output(accepted)
    .mutation(({ ctx, input }) => identity.requestLink(ctx.visit, 'sign_in', input)),
  sendResetLink: anyone
    .input(linkRequest)
    .output(accepted)
    .mutation(({ ctx, input }) => identity.requestLink(ctx.visit, 'reset', input)),
  confirm: anyone
    .input(linkInput)
    .output(linkResult)
    .mutation(({ ctx, input }) => workflows.confirmLink(ctx.visit, input)),
  startSocial: anyone
    .input(socialStart)
    .output(socialRedirect)
    .mutation(({ ctx, input }) => identity.startSocial(ctx.visit, input)),
  finishSocial: anyone
    .input(socialFinish)
    .output(signInResult)
    .mutation(({ ctx, input }) => identity.finishSocial(ctx.visit, input.code)),

  invitation: anyone
    .input(tokenInput)
    .output(invitationOffer)
    .query(({ ctx, input }) => identity.openInvitation(ctx.visit, input.token)),
  acceptByLink: anyone
    .input(tokenInput)
    .output(accepted)
    .mutation(({ ctx, input }) => identity.acceptByLink(ctx.visit, input.token)),
  acceptWithPassword: anyone
    .input(invitationWithPassword)
    .output(signInResult)
    .mutation(({ ctx, input }) => identity.acceptWithPassword(ctx.visit, input)),

  progress: selfAt(...SIGN_IN_STEPS)
    .input(noInput)
    .output(progressView)
    .query(({ ctx }) => identity.describeProgress(ctx)),
  sendCode: selfAt('factor')
    .input(codeRequest)
    .output(accepted)
    .mutation(({ ctx, input }) => identity.sendSignInCode(ctx, input)),
  passFactor: selfAt('factor')
    .input(factorAnswer)
    .output(signInResult)
    .mutation(({ ctx, input }) => identity.passFactor(ctx, input)),
  choosePassword: selfAt('password')
    .input(passwordInput)
    .output(signInResult)
    .mutation(({ ctx, input }) => identity.choosePassword(ctx, ctx.visit, input.password)),
  switchAgency: selfAt('enrol', 'ready')
    .input(byId)
    .output(saved)
    .mutation(({ ctx, input }) => identity.switchAgency(ctx, input.id)),
  signOut: leaving
    .input(noInput)
    .output(saved)
    .mutation(({ ctx }) => identity.signOut(ctx, ctx.visit)),
  me: self
    .input(noInput)
    .output(meView)
    .query(({ ctx }) => identity.describeCaller(ctx)),
});
