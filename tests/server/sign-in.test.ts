import { identity } from '@manzil/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { useAgencies } from '../support/agency.ts';
import { refusal, statusOf, visitor } from '../support/api-client.ts';
import { BRITISH_AGENCY, NEW_PASSWORD, newEmail, newMobile, PASSWORD } from '../support/people.ts';
import { addAgent, addCustomer } from '../support/selling.ts';
import {
  callAuthServer,
  codeFrom,
  linkFrom,
  linkInput,
  mailsTo,
  urlFrom,
  useUp,
} from '../support/signing-in.ts';

const openAgency = useAgencies();
let agency;
beforeAll(async () => {
  agency = await openAgency();
});

const browse = (app = 'staff') => visitor(agency.services, app);
const signIn = (identifier, password = PASSWORD, app = 'staff') =>
  browse(app).api.auth.signIn.mutate({ identifier, password });
const isIn = async ({ api }) => (await statusOf(api.auth.me.query())) === 200;

describe('with a password', () => {
  test('the cookie is hidden from scripts, and the reply holds no token and no address', async () => {
    const { email } = await agency.staff('Cashier');
    const response = await browse().post(
      'auth.signIn',
      JSON.stringify({ identifier: ` ${email.toUpperCase()} `, password: PASSWORD }),
    );
    expect(response.headers.getSetCookie()).toEqual([
      expect.stringMatching(/^manzil-staff=.*; HttpOnly; SameSite=Lax$/),
    ]);
    expect((await response.json()).result.data).toEqual({ step: 'ready', severalAgencies: false });
  });

  test('over HTTPS the cookie is secure, and no other host can set it', async () => {
    const { email } = await agency.staff('Cashier');
    const settings = { ...agency.services.settings, MANZIL_STAFF_URL: 'https://office.example' };
    const response = await visitor({ ...agency.services, settings }, 'staff').post(
      'auth.signIn',
      JSON.stringify({ identifier: email, password: PASSWORD }),
    );
    expect(response.headers.getSetCookie()).toEqual([
      expect.stringMatching(/^__Host-manzil-staff=.*; Path=\/; HttpOnly; Secure/),
    ]);
  });

  test('a wrong password gets the same answer as an unknown or unconfirmed account', async () => {
    const user = await agency.staff('Cashier');
    const phone = newMobile();
    await user.api.account.setPhone.mutate({ phone });
    const unconfirmed = newEmail();
    await callAuthServer('signup', { email: unconfirmed, password: PASSWORD });
    const [known, ...others] = await Promise.all(
      [user.email, newEmail(), unconfirmed].map((name) => refusal(signIn(name, 'wrong'))),
    );
    expect(known.status).toBe(401);
    expect(others).toEqual([known, known]);
    expect(await refusal(signIn(newMobile(), 'wrong'))).toEqual(await refusal(signIn(phone, 'wrong')));
  });

  test('a phone works in any usual spelling, whichever country the agency is in', async () => {
    const user = await agency.staff('Cashier');
    const digits = newMobile();
    await user.api.account.setPhone.mutate({ phone: digits });
    const [a, b] = [digits.slice(0, 5), digits.slice(5)];
    const arabic = digits.replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[digit]);
    for (const spelling of [
      digits,
      `0${digits}`,
      `+91 ${a} ${b}`,
      `0091-${a}-${b}`,
      `91${digits}`,
      `(${a}) ${b}`,
      arabic,
      digits.replace(/\d/g, (digit) => '०१२३४५६७८९'[digit]),
      digits.replace(/\d/g, (digit) => '൦൧൨൩൪൫൬൭൮൯'[digit]),
    ])
      expect([spelling, await statusOf(signIn(spelling))]).toEqual([spelling, 200]);

    const british = await (await openAgency(BRITISH_AGENCY)).staff('Cashier');
    const number = `7400${digits.slice(4)}`;
    await british.api.account.setPhone.mutate({ phone: `+44${number}` });
    expect(await statusOf(signIn(`0${number}`))).toBe(200);
  });

  test('a number that a family shares signs each in as themselves, and nobody if they share a password too', async () => {
    const phone = newMobile();
    const relative = async () => {
      const user = await agency.portal('customer', await addCustomer(agency));
      await user.api.account.setPhone.mutate({ phone });
      return user;
    };
    const father = await relative();
    expect(await statusOf(signIn(phone, PASSWORD, 'customer'))).toBe(200);
    const son = await relative();
    expect(await refusal(signIn(phone, PASSWORD, 'customer'))).toMatchObject({
      status: 401,
      message: expect.stringContaining('use your e-mail'),
    });
    expect(await statusOf(signIn(father.email, PASSWORD, 'customer'))).toBe(200);

    await son.api.account.changePassword.mutate({ current: PASSWORD, password: NEW_PASSWORD });
    async function whoIs(password) {
      const { api } = browse('customer');
      await api.auth.signIn.mutate({ identifier: phone, password });
      return (await api.auth.me.query()).email;
    }
    expect([await whoIs(PASSWORD), await whoIs(NEW_PASSWORD)]).toEqual([father.email, son.email]);
    await useUp(agency, 'signInsBySharedNumber', `+91${phone}`);
    expect([await statusOf(whoIs(PASSWORD)), await statusOf(whoIs('wrong'))]).toEqual([429, 401]);
    await agency.office.users.delete.mutate({ id: son.membershipId });
    expect(await whoIs(PASSWORD)).toBe(father.email);
  });

  test('someone in the wrong app is told which is theirs, and keeps no cookie', async () => {
    const { email } = await agency.portal('agent', await addAgent(agency));
    const browser = browse();
    expect(
      await refusal(browser.api.auth.signIn.mutate({ identifier: email, password: PASSWORD })),
    ).toMatchObject({ status: 403, reason: 'use_agent_app' });
    expect(browser.cookies.size).toBe(0);
  });

  test('someone in two agencies works in one at a time, returns to the last, and enters no third', async () => {
    const [second, third] = [await openAgency(), await openAgency()];
    const { api, user, again } = await agency.staff('CEO');
    await identity.addMember(second.system, { user, name: 'Elsewhere', access: { roles: ['Field staff'] } });
    expect((await api.auth.me.query()).otherAgencies).toMatchObject([{ id: second.id }]);
    await api.auth.switchAgency.mutate({ id: second.id });
    expect(await refusal(api.auth.switchAgency.mutate({ id: third.id }))).toMatchObject({ status: 404 });
    const next = await again();
    expect(next.severalAgencies).toBe(true);
    expect(await next.api.auth.me.query()).toMatchObject({
      agency: { id: second.id },
      permissions: ['departures.view'],
    });
  });
});

describe('a mailed link', () => {
  test('lands on /auth/confirm, works once, and is replaced by the next', async () => {
    const { email } = await agency.staff('Cashier');
    const browser = browse();
    const ask = () =>
      urlFrom(email, () =>
        browser.api.auth.sendMagicLink.mutate({ email, next: '/receipts?status=pending' }),
      );
    const [first, second] = [await ask(), await ask()];
    expect(second).toMatch(
      `${agency.services.settings.MANZIL_STAFF_URL}/auth/confirm?next=%2Freceipts%3Fstatus%3Dpending&token_hash=`,
    );
    const confirm = (url) => browser.api.auth.confirm.mutate(linkInput(url));
    expect(await refusal(confirm(first))).toMatchObject({ status: 400, reason: 'dead_link' });
    expect(await confirm(second)).toMatchObject({ step: 'ready' });
    expect(await refusal(confirm(second))).toMatchObject({ reason: 'dead_link' });
    expect(await isIn(browser)).toBe(true);
  });

  test('never leads out of the app, whatever host and `next` were asked for', async () => {
    const { email } = await agency.staff('Cashier');
    const { api } = visitor(agency.services, 'staff', { host: 'elsewhere.example' });
    const url = new URL(
      await urlFrom(email, () => api.auth.sendResetLink.mutate({ email, next: '//elsewhere.example' })),
    );
    expect([url.origin, url.searchParams.get('next')]).toEqual([
      agency.services.settings.MANZIL_STAFF_URL,
      '/',
    ]);
  });

  test('asked for in the wrong app, leads to the right one', async () => {
    const { email } = await agency.portal('agent', await addAgent(agency));
    expect(await urlFrom(email, () => browse().api.auth.sendMagicLink.mutate({ email }))).toMatch(
      agency.services.settings.MANZIL_AGENT_URL,
    );
  });

  test.each(['sendMagicLink', 'sendResetLink'])(
    '%s answers alike for an unknown address, and mails it nothing',
    async (procedure) => {
      const { email } = await agency.staff('Cashier');
      const unknown = newEmail();
      const ask = async (to) =>
        (await browse().post(`auth.${procedure}`, JSON.stringify({ email: to }))).text();
      const forUnknown = await ask(unknown);
      await urlFrom(email, async () => expect(await ask(email)).toBe(forUnknown));
      expect(await ask(email)).toBe(forUnknown);
      expect(await mailsTo(unknown)).toEqual([]);
    },
  );

  test('resets a password, refusing weak ones, and ends the other sessions', async () => {
    const user = await agency.staff('Cashier');
    const { api } = browse();
    const link = await linkFrom(user.email, () => api.auth.sendResetLink.mutate({ email: user.email }));
    expect(await api.auth.confirm.mutate(link)).toMatchObject({ step: 'password' });
    for (const [password, words] of [
      ['x7#qP!a', 'at least 8'],
      ['Password123', 'too common'],
      ['bismillah786', 'too common'],
      [user.email, 'too common'],
      ['क'.repeat(25), 'too long'],
    ])
      expect((await refusal(api.auth.choosePassword.mutate({ password }))).fields.password).toContain(words);
    expect(await isIn(user)).toBe(true);

    expect(await api.auth.choosePassword.mutate({ password: NEW_PASSWORD })).toMatchObject({ step: 'ready' });
    expect([
      await isIn(user),
      await statusOf(signIn(user.email)),
      await statusOf(signIn(user.email, NEW_PASSWORD)),
    ]).toEqual([false, 401, 200]);
    expect(await statusOf(api.auth.choosePassword.mutate({ password: 'another lantern orchard' }))).toBe(409);
  });
});

describe('a person’s own account', () => {
  const longAgo = ({ user }) =>
    agency.sql(
      "UPDATE sign_in_sessions SET proved_at = now() - interval '11 minutes' WHERE user_id = $1",
      user.id,
    );

  test('changing the password takes the current one, keeps this session and ends the others', async () => {
    const user = await agency.staff('Cashier');
    const other = await user.again();
    const change = (current) => user.api.account.changePassword.mutate({ current, password: NEW_PASSWORD });
    expect((await refusal(change('wrong'))).fields).toHaveProperty('current');
    await change(PASSWORD);
    expect([await isIn(user), await isIn(other), await statusOf(signIn(user.email, NEW_PASSWORD))]).toEqual([
      true,
      false,
      200,
    ]);
    const jobs = await agency.sql(
      "SELECT data->>'notice' AS notice FROM pgboss.job WHERE data->>'membershipId' = $1",
      user.membershipId,
    );
    expect(jobs).toEqual([{ notice: 'password_changed' }]);
  });

  test('a lasting change needs the password again, ten minutes after it was last given', async () => {
    const user = await agency.staff('CEO');
    await longAgo(user);
    const { account, apiKeys } = user.api;
    const calls = () => [
      account.setPhone.mutate({ phone: newMobile() }),
      account.startFactor.mutate({ kind: 'authenticator' }),
      account.removeFactor.mutate({ kind: 'email' }),
      account.startAddressChange.mutate({ email: newEmail() }),
      apiKeys.create.mutate({ idempotencyKey: 'a', name: 'A', scope: ['bookings.view'] }),
    ];
    for (const refused of await Promise.all(calls().map(refusal)))
      expect(refused).toMatchObject({ status: 403, reason: 'confirm_identity' });
    expect(await statusOf(account.confirmIdentity.mutate({ password: 'wrong' }))).toBe(400);
    await account.confirmIdentity.mutate({ password: PASSWORD });
    expect(await Promise.all(calls().map(statusOf))).toEqual([200, 200, 200, 200, 200]);
  });

  async function beginAddressChange({ api, email }, fresh) {
    const code = await codeFrom(fresh, () => api.account.startAddressChange.mutate({ email: fresh }));
    return linkFrom(email, () => api.account.proveNewAddress.mutate({ code }));
  }

  test('a change of address takes both mailboxes, and its link signs nobody in', async () => {
    const user = await agency.staff('Cashier');
    const fresh = newEmail();
    const link = await beginAddressChange(user, fresh);
    expect(await user.api.account.get.query()).toMatchObject({ email: user.email, pendingEmail: fresh });
    const stranger = browse();
    expect(await stranger.api.auth.confirm.mutate(link)).toEqual({ addressChange: 'done' });
    expect(stranger.cookies.size).toBe(0);
    expect(await user.api.account.get.query()).toMatchObject({ email: fresh, pendingEmail: null });
    expect([await statusOf(signIn(user.email)), await statusOf(signIn(fresh))]).toEqual([401, 200]);
  });

  test('a change of address that was cut off completes at the next sign-in', async () => {
    const user = await agency.staff('Cashier');
    const fresh = newEmail();
    const { tokenHash } = await beginAddressChange(user, fresh);
    await callAuthServer('verify', { token_hash: tokenHash, type: 'email_change' });
    await signIn(fresh);
    expect((await user.api.auth.me.query()).email).toBe(fresh);
  });

  test('only the new mailbox’s reader learns that it has an account', async () => {
    const [user, other] = [await agency.staff('Cashier'), await agency.staff('Cashier')];
    const code = await codeFrom(other.email, () =>
      user.api.account.startAddressChange.mutate({ email: other.email }),
    );
    expect(await refusal(user.api.account.proveNewAddress.mutate({ code }))).toMatchObject({
      reason: 'address_taken',
    });
  });
});

describe('a session', () => {
  const age = ({ user }, column, minutes) =>
    agency.sql(
      `UPDATE sign_in_sessions SET ${column} = ${column} - make_interval(mins => $2) WHERE user_id = $1`,
      user.id,
      minutes,
    );

  test('is refreshed in passing when its token is about to expire', async () => {
    const user = await agency.staff('Cashier');
    const old = user.expireToken();
    expect(await isIn(user)).toBe(true);
    expect(user.session().refresh_token).not.toBe(old.refresh_token);
  });

  test('is listed with its browser and address, and can be ended from another', async () => {
    const user = await agency.staff('Cashier');
    const phone = visitor(agency.services, 'staff', {
      'user-agent':
        'Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Mobile Safari/537.36',
      'x-forwarded-for': '203.0.113.7',
    });
    await phone.api.auth.signIn.mutate({ identifier: user.email, password: PASSWORD });
    const { items } = await user.api.sessions.list.query();
    expect(items).toMatchObject([
      { browser: 'Chrome on Android', address: '203.0.113.7', isCurrent: false },
      { isCurrent: true },
    ]);
    await user.api.sessions.end.mutate({ id: items[0].id });
    const third = await user.again();
    await user.api.sessions.endOthers.mutate();
    expect([await isIn(user), await isIn(phone), await isIn(third)]).toEqual([true, false, false]);
  });

  test.each([
    'nonsense',
    'base64-!!',
    `base64-${btoa('{"access_token":"a","refresh_token":"","expires_at":1}')}`,
    `base64-${btoa('null')}`,
  ])('whose cookie reads %s is no session, and does not stand in the way of a new one', async (value) => {
    const user = await agency.staff('Cashier');
    user.cookies.set('manzil-staff', value);
    expect(await statusOf(user.api.auth.me.query())).toBe(401);
    user.cookies.set('manzil-staff', value);
    expect(await user.api.auth.signIn.mutate({ identifier: user.email, password: PASSWORD })).toMatchObject({
      step: 'ready',
    });
  });

  test('is ended by signing in again in the same browser', async () => {
    const user = await agency.staff('Cashier');
    await user.api.auth.signIn.mutate({ identifier: user.email, password: PASSWORD });
    expect((await user.api.sessions.list.query()).items).toHaveLength(1);
  });

  test('of staff ends after two idle hours, which use renews and a page refreshing itself does not', async () => {
    const user = await agency.staff('Cashier');
    for (const _ of [1, 2]) {
      await age(user, 'last_seen_at', 119);
      expect(await isIn(user)).toBe(true);
    }
    await age(user, 'last_seen_at', 119);
    expect((await user.send('/api/trpc/auth.me', { headers: { 'x-manzil-idle': '1' } })).status).toBe(200);
    await age(user, 'last_seen_at', 2);
    expect(await isIn(user)).toBe(false);
  });

  test('of staff ends after a day, however busy', async () => {
    const user = await agency.staff('Cashier');
    await age(user, 'expires_at', 24 * 60 - 1);
    expect(await isIn(user)).toBe(true);
    await age(user, 'expires_at', 2);
    expect(await isIn(user)).toBe(false);
  });
});
