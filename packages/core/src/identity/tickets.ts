import { AppError, agencyOfToken, type Context, type TokenPrefix } from '../kernel/index.ts';
import type { NewUser } from './members.ts';
import { visitorContext } from './security-events.ts';
import { deadLink, type Visit } from './visit.ts';

/** An invitation or a sign-up, which gives a membership once its address has been proved. */
export interface Ticket {
  agencyId: string;
  email: string;
  redeem(user: NewUser): Promise<unknown>;
}

export async function ticketContext(
  { services, origin }: Visit,
  prefix: TokenPrefix,
  token: string,
): Promise<Context> {
  const agencyId = agencyOfToken(prefix, token);
  if (!agencyId) throw deadLink();
  return visitorContext(services, agencyId, origin).catch((error: unknown) => {
    throw error instanceof AppError ? deadLink() : error;
  });
}
