import type { Outcome } from '@manzil/auth';
import type { Audience } from '@manzil/rules';
import type { Accepted, LinkRequest } from '@manzil/rules/contracts';
import { type Services, spend } from '../kernel/index.ts';
import { findUserId, membershipsOf } from './person.ts';
import { answerOf, authServerFor, linkTo, networkOfVisit, type Visit } from './visit.ts';

/** The auth server's templates add `&token_hash=…&type=…`, so this always has a query. */
export function confirmUrl(services: Services, app: Audience, next: string = '/', ticket?: string): string {
  return linkTo(services, app, '/auth/confirm', ticket ? { next, ticket } : { next });
}

/** Checks what is the same for every address: the limits, and that the auth server is up. */
export async function prepareToMail(visit: Visit, email: string): Promise<void> {
  answerOf(await authServerFor(visit).providers());
  await spend(visit.services, ['mailsByAddress', networkOfVisit(visit)], ['mailsByAccount', email]);
}

/** The reply does not wait for the auth server, whose answer and speed would both tell whether the account exists. */
export function acceptAtOnce({ services }: Visit, sending: Promise<Outcome<null>>): Accepted {
  sending.then(
    (outcome) => {
      if ('problem' in outcome && outcome.problem !== 'refused')
        services.log.error(outcome, 'the auth server did not send a link');
    },
    (error: unknown) => services.log.error({ err: error }, 'the auth server did not send a link'),
  );
  return { accepted: true };
}

/** Someone who asks in the wrong app gets a link to their own. */
async function landingFor({ services, app }: Visit, { email, next }: LinkRequest): Promise<string | null> {
  const userId = await findUserId(services, email);
  const apps = userId ? (await membershipsOf(services, userId)).map((membership) => membership.app) : [];
  if (apps.includes(app)) return confirmUrl(services, app, next);
  return apps[0] ? confirmUrl(services, apps[0]) : null;
}

export async function requestLink(
  visit: Visit,
  purpose: 'sign_in' | 'reset',
  input: LinkRequest,
): Promise<Accepted> {
  await prepareToMail(visit, input.email);
  const server = authServerFor(visit);
  const send = (landing: string | null): Promise<Outcome<null>> | Outcome<null> => {
    if (!landing) return { value: null };
    return purpose === 'reset'
      ? server.sendResetLink(input.email, landing)
      : server.sendSignInLink(input.email, landing, { create: false });
  };
  return acceptAtOnce(visit, landingFor(visit, input).then(send));
}
