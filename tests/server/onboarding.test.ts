import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { identity, read, workflows } from '@manzil/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { snapshot, useAgencies } from '../support/agency.ts';
import { refusal, statusOf, visitor } from '../support/api-client.ts';
import { A_PDF, aDocument } from '../support/files.ts';
import { BRITISH_AGENCY, NEW_PASSWORD, newEmail, newMobile, PASSWORD } from '../support/people.ts';
import { addAgent, addCustomer, book, key, openDeparture, someone } from '../support/selling.ts';
import {
  agentForm,
  callAuthServer,
  followLink,
  invite,
  linkFrom,
  mailFrom,
  mailsTo,
  signUpAgent,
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

describe('a customer who signs up', () => {
  const partyOf = async (details) =>
    (await (await signUpCustomer(agency, details)).api.auth.me.query()).party;
  const begin = ({ api }, email) =>
    api.customerSignUp.begin.mutate({ agency: agency.slug, givenNames: 'Amina', email });
  const accounts = (email) => agency.sql('SELECT FROM users WHERE email = $1', email);

  test('gets a record of their own, and can then sign in by phone', async () => {
    const phone = newMobile();
    const { id } = await partyOf({ surname: 'Namuna', phone });
    expect(await agency.office.customers.get.query({ id })).toMatchObject({
      name: 'Amina Namuna',
      phone: `+91${phone}`,
    });
    expect(
      await statusOf(
        browse('customer').api.auth.signIn.mutate({ identifier: phone, password: NEW_PASSWORD }),
      ),
    ).toBe(200);
  });

  test('reaches the office’s record by a proved address, and never by a phone or passport number', async () => {
    const [email, phone] = [newEmail(), newMobile()];
    const id = await addCustomer(agency, {
      email,
      phone,
      passport: { number: 'Z7000001', expiresOn: '2032-01-01' },
    });
    expect((await partyOf({ phone, givenNames: 'Yusuf', surname: 'Namuna' })).id).not.toBe(id);
    expect((await refusal(signUpCustomer(agency, { passport: 'Z7000001' }))).fields).toHaveProperty(
      'passport',
    );
    expect((await partyOf({ email })).id).toBe(id);
  });

  test('does not become a second user of a record that has one', async () => {
    const email = newEmail();
    const id = await addCustomer(agency, { email });
    await agency.portal('customer', id);
    expect((await partyOf({ email })).id).not.toBe(id);
  });

  test('can use the first link if the auth server drops the second mail', async () => {
    const email = newEmail();
    const browser = browse('customer');
    const { ticket } = await linkFrom(email, () => begin(browser, email));
    const live = await linkFrom(email, () => begin(browser, email));
    expect(await browser.api.auth.confirm.mutate({ ...live, ticket })).toMatchObject({ step: 'password' });
    expect(await agency.sql('SELECT FROM sign_ups WHERE email = $1', email)).toEqual([]);
  });

  test('reaches neither of two records with their address', async () => {
    const email = newEmail();
    const ids = [await addCustomer(agency, { email }), await addCustomer(agency, { email })];
    expect(ids).not.toContain((await partyOf({ email })).id);
  });

  test('hears the same whether or not the address has an account, and keeps the password that it has', async () => {
    const user = await agency.portal('customer', await addCustomer(agency));
    expect(await begin(browse('customer'), user.email)).toEqual(await begin(browse('customer'), newEmail()));
    await expect.poll(() => mailsTo(user.email)).toHaveLength(1);
    const again = await signUpCustomer(agency, { email: user.email });
    expect([again.wasNew, (await user.again()).step]).toEqual([false, 'ready']);
    expect((await again.api.auth.me.query()).party).toEqual((await user.api.auth.me.query()).party);
  });

  test('shuts out whoever registered their address first', async () => {
    const email = newEmail();
    await mailFrom(email, () => callAuthServer('signup', { email, password: PASSWORD }));
    const browser = browse('customer');
    await browser.api.auth.confirm.mutate(await linkFrom(email, () => begin(browser, email)));
    expect(
      await statusOf(browse('customer').api.auth.signIn.mutate({ identifier: email, password: PASSWORD })),
    ).toBe(401);
  });

  test.each(['locked', 'deleted'])('is not let back in that way once %s', async (how) => {
    const { email, membershipId: id } = await agency.portal('customer', await addCustomer(agency));
    await (how === 'locked'
      ? agency.office.users.setStatus.mutate({ id, status: how })
      : agency.office.users.delete.mutate({ id }));
    expect(await statusOf(signUpCustomer(agency, { email }))).toBe(403);
  });

  test('and is cut off after the auth server has said yes has nothing, and completes on a retry', async () => {
    const email = newEmail();
    const browser = browse('customer');
    const link = await linkFrom(email, () => begin(browser, email));
    const before = await snapshot(agency);
    const name = `cut_${agency.id.replaceAll('-', '')}`;
    await agency.sql(
      `CREATE TRIGGER ${name} BEFORE INSERT ON memberships FOR EACH ROW WHEN (NEW.agency_id = '${agency.id}') EXECUTE FUNCTION manzil.refuse_change()`,
    );
    const status = await statusOf(browser.api.auth.confirm.mutate(link)).finally(() =>
      agency.sql(`DROP TRIGGER ${name} ON memberships`),
    );
    expect([status, browser.cookies.size, await accounts(email)]).toEqual([500, 0, []]);
    expect(await snapshot(agency)).toEqual(before);

    const retried = await followLink(browser, email, () =>
      browser.api.customerSignUp.resend.mutate({ agency: agency.slug, email }),
    );
    expect([retried.wasNew, (await browser.api.auth.me.query()).name]).toEqual([true, 'Amina']);
  });

  test('and never confirms is forgotten after two days', async () => {
    const email = newEmail();
    const browser = browse('customer');
    const link = await linkFrom(email, () => begin(browser, email));
    const afterSweep = async (seconds) => {
      agency.wait(seconds);
      await read(agency.system, workflows.forgetStaleSignUps);
      return (await agency.sql('SELECT FROM sign_ups WHERE email = $1', email)).length;
    };
    expect([await afterSweep(2 * DAY - 1), await afterSweep(1)]).toEqual([1, 0]);
    expect(await refusal(browser.api.auth.confirm.mutate(link))).toMatchObject(DEAD);
    expect(await accounts(email)).toEqual([]);
  });

  test('finds the agency by its slug or its host name, and is refused where sign-up is off', async () => {
    const closed = await openAgency();
    const { signUpLinks: _, taxRates: __, ...settings } = await closed.office.agency.get.query();
    await closed.office.agency.update.mutate({ ...settings, customersMaySignUp: false });
    const offerAt = (host) => visitor(agency.services, 'customer', { host }).api.customerSignUp.offer.query();
    expect(await offerAt(`${closed.slug}.trips.example`)).toMatchObject({ slug: closed.slug, isOpen: false });
    expect(await statusOf(offerAt('trips.example'))).toBe(404);
    expect(await refusal(signUpCustomer(closed))).toMatchObject({ reason: 'sign_up_closed' });
  });
});

describe('an agent who signs up', () => {
  const statusNow = async ({ api }) => (await api.auth.me.query()).agentStatus;

  async function applicant(details) {
    const user = await signUpAgent(agency, details);
    await user.api.agent.application.update.mutate({
      version: 1,
      name: 'Namuna Hajj Services',
      address: 'Sample Road',
    });
    await user.api.agent.application.addDocument.mutate(aDocument());
    await user.api.agent.application.submit.mutate();
    return user;
  }

  test.each([
    [{ pan: undefined }, 'pan'],
    [{ pan: 'ZZZ' }, 'pan'],
    [{ gstin: '27ZZZFZ9999Z1ZD' }, 'pan'],
    [{ phone: '12' }, 'phone'],
    [{ agreementId: undefined }, 'agreementId'],
    [{ agreementId: 'older wording' }, 'agreementId'],
  ])('with %j is told what is wrong', async (details, field) => {
    expect(Object.keys((await refusal(signUpAgent(agency, details))).fields)).toEqual([field]);
  });

  test('outside India needs no PAN', async () => {
    const { api } = await signUpAgent(await openAgency(BRITISH_AGENCY), {
      pan: undefined,
      phone: '07400 123456',
    });
    expect((await api.agent.application.get.query()).missing).toEqual(['an address', 'a document']);
  });

  test('books only once the application is complete and approved, and not while suspended', async () => {
    const fresh = await openAgency();
    const user = await signUpAgent(fresh);
    const { application, bookings } = user.api.agent;
    const id = user.agentId;
    const departureId = await openDeparture(fresh);
    const mayBook = async () => [
      await statusOf(bookings.create.mutate({ ...key(), departureId, travellers: [someone()] })),
      await statusOf(book(fresh, { departureId, payerId: id })),
    ];
    expect(await refusal(application.submit.mutate())).toMatchObject({
      message: 'The application still needs an address and a document.',
    });
    expect(await statusOf(fresh.office.agents.approve.mutate({ id }))).toBe(409);
    await application.update.mutate({ version: 1, name: 'Namuna Hajj Services', address: 'Sample Road' });
    await application.addDocument.mutate(aDocument());
    await application.submit.mutate();
    expect([await fresh.office.agents.queueSize.query(), await mayBook()]).toEqual([{ size: 1 }, [403, 409]]);
    expect((await fresh.office.agents.application.query({ id })).agreement).toMatchObject({
      by: 'Idris Namuna',
      text: expect.stringContaining('Test Tours'),
    });

    await fresh.office.agents.approve.mutate({ id });
    expect(await mayBook()).toEqual([200, 200]);
    expect(await statusOf(application.update.mutate({ version: 2, name: 'Another firm' }))).toBe(409);
    await fresh.office.agents.suspend.mutate({ id, reason: 'Cheques bounced.' });
    expect([await mayBook(), (await application.get.query()).statusReason]).toEqual([
      [403, 409],
      'Cheques bounced.',
    ]);
    expect(await statusOf(application.submit.mutate())).toBe(409);
    await fresh.office.agents.approve.mutate({ id });
    expect(await mayBook()).toEqual([200, 200]);
  });

  test('and is rejected reads why and can apply again, and a change takes it out of the queue', async () => {
    const user = await applicant();
    const { application } = user.api.agent;
    await agency.office.agents.reject.mutate({ id: user.agentId, reason: 'The scan is blurred.' });
    expect(await application.get.query()).toMatchObject({
      status: 'rejected',
      statusReason: 'The scan is blurred.',
    });
    await application.submit.mutate();
    expect(await application.update.mutate({ version: 3, name: 'Namuna Hajj Services' })).toMatchObject({
      changed: false,
    });
    expect(await statusNow(user)).toBe('pending');
    await application.update.mutate({ version: 3, name: 'Somebody else' });
    expect([
      await statusNow(user),
      await statusOf(agency.office.agents.approve.mutate({ id: user.agentId })),
    ]).toEqual(['applying', 409]);
  });

  test('is approved only as staff read it', async () => {
    const { api, agentId: id } = await applicant();
    const { version } = await agency.office.agents.application.query({ id });
    await api.agent.application.addDocument.mutate(aDocument());
    await api.agent.application.submit.mutate();
    expect(await refusal(agency.office.agents.approve.mutate({ id, version }))).toMatchObject({
      reason: 'stale',
    });
  });

  test('with another agent’s PAN gets a firm of their own, and only staff are told', async () => {
    const existing = await addAgent(agency);
    const user = await applicant({ pan: 'ZZZFZ0201Z' });
    expect(user.agentId).not.toBe(existing);
    expect(JSON.stringify(await user.api.agent.application.get.query())).not.toContain(existing);
    expect((await agency.office.agents.application.query({ id: user.agentId })).samePanAs).toContainEqual({
      id: existing,
      name: 'Namuna Travels',
    });
  });

  test('has documents checked by content and size, stored encrypted, and nothing left of a refused or removed one', async () => {
    const fresh = await openAgency();
    const { application } = (await signUpAgent(fresh)).api.agent;
    const folder = path.join(fresh.services.settings.MANZIL_FILES_DIR, fresh.id);
    const sized = (bytes) => Buffer.concat([A_PDF, Buffer.alloc(bytes - A_PDF.length)]).toString('base64');
    for (const [base64, words] of [
      [btoa('<html><script></script>'), 'not a PDF'],
      ['', 'empty'],
      [sized(5 * 1024 * 1024 + 1), 'at most 5 MB'],
    ])
      expect((await refusal(application.addDocument.mutate(aDocument({ base64 })))).fields.base64).toContain(
        words,
      );
    await application.removeDocument.mutate({
      id: (await application.addDocument.mutate(aDocument({ base64: sized(5 * 1024 * 1024) }))).id,
    });

    const upload = aDocument({ name: '../"पैन".exe' });
    const { id } = await application.addDocument.mutate(upload);
    expect((await application.addDocument.mutate(upload)).id).toBe(id);
    expect(readdirSync(folder)).toEqual([id]);
    expect(readFileSync(path.join(folder, id)).includes('%PDF')).toBe(false);
    expect(await fresh.office.agents.downloadDocument.mutate({ id })).toEqual({
      name: '..--पैन-.pdf',
      contentType: 'application/pdf',
      base64: upload.base64,
    });
  });

  test('cannot finish with a link that was made for the customer portal', async () => {
    const form = await agentForm(agency);
    const link = await linkFrom(form.email, () => browse('agent').api.agentSignUp.begin.mutate(form));
    expect(await refusal(browse('customer').api.auth.confirm.mutate(link))).toMatchObject(DEAD);
  });
});
