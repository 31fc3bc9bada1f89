import {
  type AuthProblem,
  type AuthServer,
  authServer,
  type CookieSession,
  networkOf,
  type Outcome,
} from '@manzil/auth';
import type { Audience } from '@manzil/rules';
import { appUrl } from '@manzil/settings';
import { AppError, type Origin, type Services, tooFast } from '../kernel/index.ts';

/** A request to one of the apps, from someone who may not have signed in. */
export interface Visit {
  services: Services;
  app: Audience;
  origin: Origin;
  host: string | null;
  cookie: CookieSession;
}

export function authServerFor({ services, origin }: { services: Services; origin?: Origin }): AuthServer {
  return authServer(services.settings, origin?.address ?? null);
}

export function networkOfVisit({ origin }: Visit): string {
  return networkOf(origin.address);
}

/** Links always use the configured address, never the request's own host name. */
export function linkTo(
  { settings }: Services,
  app: Audience,
  path: string,
  query: Record<string, string> = {},
): string {
  const url = new URL(path, appUrl(settings, app));
  url.search = new URLSearchParams(query).toString();
  return url.href;
}

export function authServerDown(): AppError {
  return new AppError(
    'unavailable',
    'The sign-in service is not answering. Please try again in a few minutes.',
  );
}

/** The auth server's answer, or the refusal that goes with its problem. */
export function answerOf<Value>(
  outcome: Outcome<Value>,
  refusals: Partial<Record<AuthProblem, AppError>> = {},
): Value {
  if ('value' in outcome) return outcome.value;
  const { problem, code } = outcome;
  if (refusals[problem]) throw refusals[problem];
  if (problem === 'bad_address')
    throw new AppError('invalid', 'The sign-in service will not send mail to this address.');
  if (problem === 'too_fast') throw tooFast(60_000);
  if (problem === 'unreachable' || problem === 'failed') throw authServerDown();
  throw new Error(
    `The auth server refused a call (${code ?? problem}). Check its settings against docs/security.md.`,
  );
}

export function deadLink(): AppError {
  return new AppError(
    'invalid',
    'This link has been used, has expired or has been replaced by a newer one.',
    {
      reason: 'dead_link',
    },
  );
}
