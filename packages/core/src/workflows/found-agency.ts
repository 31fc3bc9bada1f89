import { toAlpha2 } from '@manzil/rules';
import type { Accepted, AgencySetUp, AgencySetUpByLink } from '@manzil/rules/contracts';
import {
  deadLink,
  insertInvitation,
  invitationUrl,
  linkTo,
  newInvitationToken,
  roleIdsNamed,
} from '../identity/index.ts';
import {
  type Context,
  findAgency,
  hashToken,
  invalid,
  listAgencies,
  newSecret,
  type Services,
  type WriteTx,
  write,
} from '../kernel/index.ts';
import { type NewAgency, setUpAgency } from './set-up-agency.ts';

const SET_UP_LINK_LASTS_MS = 24 * 60 * 60 * 1000;

function taxOf({
  country,
  currency,
  stateCode,
  taxName,
  taxRateBps,
  yearStartMonth,
}: AgencySetUp): NewAgency['tax'] {
  if (country !== 'IND')
    return {
      regime: 'simple',
      name: taxName ?? 'VAT',
      rateBps: taxRateBps ?? 0,
      yearStartMonth: yearStartMonth ?? 1,
    };
  if (!stateCode) throw invalid('stateCode', 'Choose the state: it decides between CGST with SGST and IGST.');
  if (currency !== 'INR')
    throw invalid('currency', 'An agency that is taxed in India keeps its books in rupees (INR).');
  return { regime: 'india', stateCode };
}

interface StaffInvitee {
  name: string;
  email: string;
  role: string;
}

/** The link is handed over, not mailed. Accepting it still takes the mailbox. */
async function inviteByHand(tx: WriteTx, { name, email, role }: StaffInvitee): Promise<string> {
  const roleIds = await roleIdsNamed(tx, [role]);
  const id = await insertInvitation(tx, { name, email, app: 'staff', partyId: null, roleIds });
  await tx.db.invitation.updateMany({ where: { id }, data: { sentAt: tx.now } });
  return newInvitationToken(tx, id);
}

/** For whoever runs the installation, when an agency has lost its way in. Returns the link. */
export async function inviteAsOperator(ctx: Context, invitee: StaffInvitee): Promise<string> {
  const { token } = await write(ctx, 'invitations.create', {}, async (tx) => ({
    token: await inviteByHand(tx, invitee),
  }));
  return invitationUrl(ctx, 'staff', token);
}

/** Sets up an agency together with its first CEO's invitation. */
export async function foundAgency(
  services: Services,
  input: AgencySetUp,
  check?: (tx: WriteTx) => Promise<void>,
): Promise<{ token: string; url: string }> {
  const { name, slug, country, currency, timeZone } = input;
  const tax = taxOf(input);
  if (await findAgency(services, slug)) throw invalid('slug', 'Another agency has this short name.');
  const details = { name, slug, country, currency, timeZone, tax, locale: `en-${toAlpha2(country)}` };
  let token = '';
  const ctx = await setUpAgency(services, details, async (tx) => {
    await check?.(tx);
    await tx.db.setUpLink.deleteMany();
    token = await inviteByHand(tx, { name: input.ownerName, email: input.ownerEmail, role: 'CEO' });
  });
  return { token, url: invitationUrl(ctx, 'staff', token) };
}

/** A fresh link while the installation has no agency of its own. Any earlier link stops working. */
export async function renewSetUpLink(services: Services): Promise<string | null> {
  await services.db.setUpLink.deleteMany();
  if ((await listAgencies(services)).some(({ isDemo }) => !isDemo)) return null;
  const token = newSecret();
  const expiresAt = new Date(services.now().getTime() + SET_UP_LINK_LASTS_MS);
  await services.db.setUpLink.create({ data: { tokenHash: hashToken(token), expiresAt } });
  return linkTo(services, 'staff', '/auth/set-up', { token });
}

function liveLink(services: Services, token: string): { tokenHash: string; expiresAt: { gt: Date } } {
  return { tokenHash: hashToken(token), expiresAt: { gt: services.now() } };
}

export async function requireSetUpLink(services: Services, token: string): Promise<Accepted> {
  if ((await services.db.setUpLink.count({ where: liveLink(services, token) })) === 0) throw deadLink();
  return { accepted: true };
}

/** Returns the token of the CEO's invitation. */
export async function foundAgencyByLink(
  services: Services,
  { token, ...input }: AgencySetUpByLink,
): Promise<{ token: string }> {
  await requireSetUpLink(services, token);
  const founded = await foundAgency(services, input, async (tx) => {
    if ((await tx.db.setUpLink.deleteMany({ where: liveLink(services, token) })).count === 0)
      throw deadLink();
  });
  return { token: founded.token };
}
