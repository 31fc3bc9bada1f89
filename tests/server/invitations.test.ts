import { identity } from '@manzil/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { useAgencies } from '../support/agency.ts';
import { refusal, statusOf, visitor } from '../support/api-client.ts';
import { NEW_PASSWORD, newEmail, PASSWORD } from '../support/people.ts';
import { addAgent, addCustomer, key } from '../support/selling.ts';
import {
  followLink,
  invite,
  linkFrom,
  mailFrom,
  mailsTo,
  signUpCustomer,
  turnOnAuthenticator,
  useUp,
} from '../support/signing-in.ts';

const openAgency = useAgencies();
let agency;
let roles;
beforeAll(async () => {
  agency = await openAgency();
  roles = Object.fromEntries(
    (await agency.office.roles.list.query()).items.map(({ name, id }) => [name, id]),
  );
});

const browse = (app) => visitor(agency.services, app);
const DAY = 24 * 60 * 60;
const DEAD = { status: 400, reason: 'dead_link' };

describe('an invitation', () => {
  const inviteCashier = (details, by = agency.office) =>
    invite(agency, by.invitations.create, { roleIds: [roles.Cashier], ...details });
  const open = (token, app = 'staff') => browse(app).api.auth.invitation.query({ token });
  function accept({ email, token }, app = 'staff') {
    const browser = browse(app);
    return followLink(browser, email, () => browser.api.auth.acceptByLink.mutate({ token }));
  }

  test('gives a newcomer their roles, once', async () => {
    const invitation = await inviteCashier();
    expect(await open(invitation.token)).toEqual({
      agency: 'Test Tours',
      name: 'Zoya Namuna',
      email: invitation.email,
    });
    const { api, wasNew } = await accept(invitation);
    expect(wasNew).toBe(true);
    expect(await api.auth.me.query()).toMatchObject({
      name: 'Zoya Namuna',
      permissions: expect.arrayContaining(['receipts.create']),
    });
    expect(await refusal(open(invitation.token))).toMatchObject(DEAD);
    expect(await refusal(inviteCashier({ email: invitation.email }))).toMatchObject({
      reason: 'already_member',
    });
  });

  test('dies after seven days, when withdrawn, when sent again, and in another app', async () => {
    const [lapsing, withdrawn, replaced] = [
      await inviteCashier(),
      await inviteCashier(),
      await inviteCashier(),
    ];
    await agency.office.invitations.withdraw.mutate({ id: withdrawn.id });
    await inviteCashier({ email: replaced.email });
    for (const call of [
      open(withdrawn.token),
      open(replaced.token),
      open(lapsing.token, 'agent'),
      open(`mzi_${'0'.repeat(32)}_${'a'.repeat(43)}`),
    ].map(refusal))
      expect(await call).toMatchObject(DEAD);
    agency.wait(7 * DAY - 1);
    await open(lapsing.token);
    agency.wait(1);
    expect(await refusal(open(lapsing.token))).toMatchObject(DEAD);
    expect((await agency.office.invitations.list.query()).items).toContainEqual(
      expect.objectContaining({ id: lapsing.id, state: 'expired' }),
    );
  });

  test('is no use to someone who has the link but another mailbox', async () => {
    const { token } = await inviteCashier();
    const thief = await (await openAgency()).staff('Cashier');
    const { api } = browse('staff');
    const own = await linkFrom(thief.email, () => api.auth.sendMagicLink.mutate({ email: thief.email }));
    expect(await refusal(api.auth.confirm.mutate({ ...own, ticket: token }))).toMatchObject(DEAD);
    expect(await statusOf(api.auth.acceptWithPassword.mutate({ token, password: PASSWORD }))).toBe(401);
    expect((await thief.api.auth.me.query()).otherAgencies).toEqual([]);
    await open(token);
  });

  test('lets someone from another agency in with their own password, and their second factor', async () => {
    const elsewhere = await openAgency();
    const user = await elsewhere.staff('Cashier');
    const { recoveryCodes } = await turnOnAuthenticator(elsewhere, user);
    const { token } = await inviteCashier({ email: user.email });
    const { api } = browse('staff');
    expect(await api.auth.acceptWithPassword.mutate({ token, password: PASSWORD })).toMatchObject({
      step: 'factor',
    });
    await api.auth.passFactor.mutate({ kind: 'recovery', code: recoveryCodes[0] });
    expect(await api.auth.me.query()).toMatchObject({
      agency: { id: agency.id },
      otherAgencies: [{ id: elsewhere.id }],
    });
  });

  test('does not outlive the rights of whoever sent it', async () => {
    const sender = await agency.staff('IT admin');
    const { token } = await inviteCashier({}, sender.api);
    await agency.office.users.update.mutate({
      id: sender.membershipId,
      version: 1,
      roleIds: [roles['HR admin']],
    });
    expect(await refusal(open(token))).toMatchObject(DEAD);
  });

  test('keeps what the sender typed as text', async () => {
    const email = newEmail();
    const { id } = await agency.office.invitations.create.mutate({
      ...key(),
      name: '<a href="//x.example">Zoya</a>',
      email,
      roleIds: [],
    });
    const { html } = await mailFrom(email, () => identity.sendInvitation(agency.system, id));
    expect(html.match(/<a /g)).toHaveLength(1);
    await identity.sendInvitation(agency.system, id);
    expect(await mailsTo(email)).toHaveLength(1);
  });

  test.each(['agent', 'customer'])('gives the portal of one %s, until it is taken away', async (app) => {
    const partyId = await (app === 'agent' ? addAgent : addCustomer)(agency);
    const { portal } = agency.office[`${app}s`];
    const invitation = await invite(agency, portal.invite, { partyId });
    const { api } = await accept(invitation, app);
    expect(await api.auth.me.query()).toMatchObject({ app, party: { id: partyId }, permissions: [] });
    const { users, invitations } = await portal.get.query({ id: partyId });
    expect([users.length, invitations]).toEqual([1, []]);
    await portal.remove.mutate({ id: users[0].id });
    expect(await statusOf(api.auth.me.query())).toBe(401);
    const back = await accept(await invite(agency, portal.invite, { partyId, email: invitation.email }), app);
    expect([back.wasNew, (await portal.get.query({ id: partyId })).users[0].id]).toEqual([
      false,
      users[0].id,
    ]);
  });

  test('to a portal is withdrawn when its sender leaves', async () => {
    const sender = await agency.staff('Sales executive');
    const { token } = await invite(agency, sender.api.customers.portal.invite, {
      partyId: await addCustomer(agency),
    });
    await agency.office.users.setStatus.mutate({ id: sender.membershipId, status: 'deactivated' });
    expect(await refusal(open(token, 'customer'))).toMatchObject(DEAD);
  });

  test('brings someone who signed up by themselves over to the office’s record', async () => {
    const { email, api } = await signUpCustomer(agency);
    const partyId = await addCustomer(agency);
    const { token } = await invite(agency, agency.office.customers.portal.invite, { partyId, email });
    expect((await api.auth.me.query()).party.id).not.toBe(partyId);
    await api.auth.acceptWithPassword.mutate({ token, password: NEW_PASSWORD });
    expect((await api.auth.me.query()).party.id).toBe(partyId);
  });

  test('is one of two hundred an hour from one sender', async () => {
    const sender = await agency.staff('IT admin');
    await inviteCashier({}, sender.api);
    await useUp(agency, 'invitationsBySender', sender.membershipId);
    expect(await statusOf(inviteCashier({}, sender.api))).toBe(429);
  });

  test('to a portal gives no power over staff', async () => {
    const [sales, cashier] = [await agency.staff('Sales executive'), await agency.staff('Cashier')];
    expect(await statusOf(sales.api.customers.portal.remove.mutate({ id: cashier.membershipId }))).toBe(404);
    expect(
      await statusOf(sales.api.customers.portal.withdraw.mutate({ id: (await inviteCashier()).id })),
    ).toBe(404);
    expect(
      await statusOf(invite(agency, sales.api.customers.portal.invite, { partyId: await addAgent(agency) })),
    ).toBe(404);
  });
});
