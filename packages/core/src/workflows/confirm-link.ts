import type { TokenClaims } from '@manzil/auth';
import type { LinkInput, LinkResult } from '@manzil/rules/contracts';
import {
  answerOf,
  confirmAddressChange,
  deadLink,
  findUser,
  isInvitationToken,
  networkOfVisit,
  openCookie,
  openInvitation,
  orSignOut,
  scramblePassword,
  startSession,
  type Ticket,
  type Visit,
} from '../identity/index.ts';
import { type Charge, refund, spend } from '../kernel/index.ts';
import { openSignUp } from './finish-sign-up.ts';

/** Returns whether the person is new to Manzil. If this is cut off, the ticket is still there for another link. */
async function redeem(visit: Visit, ticket: Ticket, { userId, email }: TokenClaims): Promise<boolean> {
  const known = await findUser(visit.services, userId);
  if (email !== ticket.email || (known && known.email !== ticket.email)) throw deadLink();
  if (!known) await scramblePassword(visit);
  await ticket.redeem({ id: userId, email, hasNoPassword: !known });
  return !known;
}

async function spendLink(visit: Visit, { tokenHash, type, ticket: token }: LinkInput): Promise<LinkResult> {
  if (type === 'email_change') return { addressChange: await confirmAddressChange(visit, tokenHash) };
  const ticket = token ? await (isInvitationToken(token) ? openInvitation : openSignUp)(visit, token) : null;
  const outcome = await openCookie(visit, () => visit.cookie.spendLink(tokenHash, type));
  const claims = answerOf(outcome, { refused: deadLink() });
  return orSignOut(visit, async () => {
    const isNew = ticket !== null && (await redeem(visit, ticket, claims));
    const needsPassword = isNew || type === 'recovery';
    return startSession(visit, claims, { method: 'link', needsPassword, agencyId: ticket?.agencyId });
  });
}

/** What the button on `/auth/confirm` does, for every link that the auth server mails. */
export async function confirmLink(visit: Visit, input: LinkInput): Promise<LinkResult> {
  const charge: Charge = ['wrongLinksByAddress', networkOfVisit(visit)];
  await spend(visit.services, charge);
  const result = await spendLink(visit, input);
  await refund(visit.services, charge);
  return result;
}
