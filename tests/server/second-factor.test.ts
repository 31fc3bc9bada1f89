import { createMailer, createWhatsApp } from '@manzil/connectors';
import { identity } from '@manzil/core';
import { beforeEach, describe, expect, test } from 'vitest';
import { useAgencies } from '../support/agency.ts';
import { refusal, statusOf, visitor } from '../support/api-client.ts';
import { NEW_PASSWORD, newEmail, newMobile, PASSWORD } from '../support/people.ts';
import {
  authenticatorCode,
  callAuthServer,
  codeFrom,
  linkFrom,
  mailsTo,
  turnOnAuthenticator,
  turnOnEmailCodes,
  useUp,
} from '../support/signing-in.ts';

const openAgency = useAgencies();
let agency;
let user;
beforeEach(async () => {
  agency ??= await openAgency();
  user = await agency.staff('Cashier');
});

const answer = ({ api }, kind, code) => api.auth.passFactor.mutate({ kind, code });
const askByMail = ({ api }) => codeFrom(user.email, () => api.auth.sendCode.mutate({ kind: 'email' }));
const otherThan = (code) => (code === '000000' ? '000001' : '000000');

async function byLink(procedure) {
  const browser = visitor(agency.services, 'staff');
  const link = await linkFrom(user.email, () => browser.api.auth[procedure].mutate({ email: user.email }));
  return { ...browser, ...(await browser.api.auth.confirm.mutate(link)) };
}

describe('a sent code', () => {
  let browser;
  let recoveryCodes;
  beforeEach(async () => {
    ({ recoveryCodes } = await turnOnEmailCodes(user));
    browser = await user.again();
  });

  test('opens the session that asked for it and no other, once', async () => {
    expect(browser.step).toBe('factor');
    expect(await refusal(browser.api.bookings.list.query())).toMatchObject({
      status: 401,
      reason: 'needs_factor',
    });
    const thief = await user.again();
    const code = await askByMail(browser);
    expect(await refusal(answer(thief, 'email', code))).toMatchObject({ reason: 'wrong_code' });
    agency.wait(2);
    expect(await answer(browser, 'email', `${code.slice(0, 3)} ${code.slice(3)}`)).toMatchObject({
      step: 'ready',
    });
    expect([
      await statusOf(browser.api.bookings.list.query()),
      await statusOf(thief.api.bookings.list.query()),
    ]).toEqual([200, 401]);

    await agency.sql('UPDATE sign_in_sessions SET passed_factor = false WHERE user_id = $1', user.user.id);
    expect(await refusal(answer(browser, 'email', code))).toMatchObject({ reason: 'code_ended' });
  });

  test('lasts ten minutes, is replaced by the next, and is stored hashed', async () => {
    const lapsed = await askByMail(browser);
    agency.wait(600);
    expect(await refusal(answer(browser, 'email', lapsed))).toMatchObject({ reason: 'code_ended' });
    const [first, second] = [await askByMail(browser), await askByMail(browser)];
    const [stored] = await agency.sql(
      "SELECT code_hash FROM challenges WHERE user_id = $1 AND purpose = 'sign_in'",
      user.user.id,
    );
    expect(stored.code_hash).toMatch(/^[\w-]{43}$/);
    expect(await refusal(answer(browser, 'email', first))).toMatchObject({ reason: 'wrong_code' });
    agency.wait(599);
    expect(await answer(browser, 'email', second)).toMatchObject({ step: 'ready' });
  });

  test('wrong tries wait 2, 4, 8, 16 and 32 seconds, and the fifth ends it', async () => {
    const code = await askByMail(browser);
    const seen = [];
    for (let tries = 0; tries < 5; tries++) {
      const { reason, retryAfterSeconds } = await refusal(answer(browser, 'email', otherThan(code)));
      seen.push([reason, retryAfterSeconds]);
      agency.wait(retryAfterSeconds);
    }
    expect(seen).toEqual([
      ['wrong_code', 2],
      ['wrong_code', 4],
      ['wrong_code', 8],
      ['wrong_code', 16],
      ['code_ended', 32],
    ]);
    expect(await refusal(answer(browser, 'email', code))).toMatchObject({ reason: 'code_ended' });
    expect(await answer(browser, 'email', await askByMail(browser))).toMatchObject({ step: 'ready' });
  });

  test('is refused during the wait even if it is right, and a new one does not cut the wait short', async () => {
    await refusal(answer(browser, 'email', otherThan(await askByMail(browser))));
    agency.wait(1);
    const code = await askByMail(browser);
    const { status, retryAfterSeconds } = await refusal(answer(browser, 'email', code));
    expect(status).toBe(429);
    agency.wait(retryAfterSeconds);
    expect(await answer(browser, 'email', code)).toMatchObject({ step: 'ready' });
  });

  test('is ended by five wrong tries that arrive together, of which only one is looked at', async () => {
    const code = await askByMail(browser);
    const refusals = await Promise.all(
      Array.from({ length: 5 }, () => refusal(answer(browser, 'email', otherThan(code)))),
    );
    expect(refusals.filter(({ reason }) => reason === 'wrong_code')).toHaveLength(1);
    agency.wait(60);
    expect(await refusal(answer(browser, 'email', code))).toMatchObject({ reason: 'code_ended' });
  });

  test('cannot be guessed at all day, and a recovery code still works when it has been', async () => {
    const code = await askByMail(browser);
    await refusal(answer(browser, 'email', otherThan(code)));
    await useUp(agency, 'wrongCodesByAccount', user.user.id);
    agency.wait(60);
    expect(await refusal(answer(browser, 'email', code))).toMatchObject({
      status: 429,
      message: expect.stringContaining('hours'),
    });
    expect(await answer(browser, 'recovery', recoveryCodes[0])).toMatchObject({ step: 'ready' });
  });

  test('goes to the address that Manzil holds, even after it is changed at the auth server', async () => {
    const theirs = newEmail();
    const token = browser.session().access_token;
    const redirect = encodeURIComponent(`${agency.services.settings.MANZIL_STAFF_URL}/auth/confirm?next=/`);
    const link = await linkFrom(user.email, () =>
      callAuthServer(`user?redirect_to=${redirect}`, { email: theirs }, { method: 'PUT', token }),
    );
    expect(await refusal(browser.api.auth.confirm.mutate(link))).toMatchObject({
      reason: 'address_not_proved',
    });
    await browser.api.auth.signIn.mutate({ identifier: theirs, password: PASSWORD });
    await askByMail(browser);
    expect(await mailsTo(theirs)).toEqual([]);
  });

  test.each(['sendMagicLink', 'sendResetLink'])(
    'is no second factor by e-mail after %s',
    async (procedure) => {
      const code = await askByMail(browser);
      const linked = await byLink(procedure);
      expect(await linked.api.auth.progress.query()).toMatchObject({
        step: 'factor',
        answers: ['recovery'],
        emailDoesNotCount: true,
      });
      expect(await statusOf(linked.api.auth.sendCode.mutate({ kind: 'email' }))).toBe(400);
      expect((await refusal(answer(linked, 'email', code))).fields).toHaveProperty('kind');
      // Otherwise the mailbox would give a new password, and then the code that goes with it.
      expect(await statusOf(linked.api.auth.choosePassword.mutate({ password: NEW_PASSWORD }))).toBe(401);
      expect((await answer(linked, 'recovery', recoveryCodes[0])).step).toBe(
        procedure === 'sendResetLink' ? 'password' : 'ready',
      );
    },
  );

  test('cannot be got round by setting a password at the auth server with a refused token', async () => {
    const linked = await byLink('sendResetLink');
    const changed = await callAuthServer(
      'user',
      { password: '123456' },
      { method: 'PUT', token: linked.session().access_token },
    );
    expect(changed.id).toBe(user.user.id);
    expect(await statusOf(user.again('123456'))).toBe(401);
    const { items } = await agency.office.audit.list.query({ userId: user.membershipId, kind: 'failure' });
    expect(items[0].summary).toContain('set outside Manzil');

    await answer(linked, 'recovery', recoveryCodes[0]);
    await linked.api.auth.choosePassword.mutate({ password: NEW_PASSWORD });
    expect((await user.again(NEW_PASSWORD)).step).toBe('factor');
  });

  test('or by batching their link with a change of one’s own password', async () => {
    const thief = await agency.staff('Field staff');
    const link = await linkFrom(user.email, () => thief.api.auth.sendMagicLink.mutate({ email: user.email }));
    await thief.post(
      'account.changePassword,auth.confirm?batch=1',
      JSON.stringify({ 0: { current: PASSWORD, password: NEW_PASSWORD }, 1: link }),
    );
    expect([await statusOf(user.again()), await statusOf(thief.again(NEW_PASSWORD))]).toEqual([200, 200]);
  });

  test('is sent ten times an hour at most', async () => {
    await useUp(agency, 'codesByAccount', user.user.id);
    expect(await statusOf(browser.api.auth.sendCode.mutate({ kind: 'email' }))).toBe(429);
  });

  test('says so when the mail cannot go', async () => {
    const mailer = createMailer({
      ...agency.services.settings,
      MANZIL_SMTP_URL: agency.services.settings.SUPABASE_URL.replace('http:', 'smtps:'),
    });
    const { api } = visitor({ ...agency.services, mailer }, 'staff', {
      authorization: `Bearer ${browser.session().access_token}`,
    });
    expect(await refusal(api.auth.sendCode.mutate({ kind: 'email' }))).toMatchObject({
      status: 503,
      message: expect.stringContaining('could not be sent'),
    });
  });
});

test('WhatsApp codes go to the number that was proved, and count after a link', async () => {
  const number = newMobile();
  const code = await codeFrom(`+91${number}`, () =>
    user.api.account.startFactor.mutate({ kind: 'whatsapp', phone: number }),
  );
  await user.api.account.confirmFactor.mutate({ code });
  await user.api.account.setPhone.mutate({ phone: newMobile() });
  const linked = await byLink('sendMagicLink');
  const next = await codeFrom(`+91${number}`, () => linked.api.auth.sendCode.mutate({ kind: 'whatsapp' }));
  expect(await answer(linked, 'whatsapp', next)).toMatchObject({ step: 'ready' });
});

test('WhatsApp is not offered until it is connected, and its refusal is reported', async () => {
  const { settings } = agency.services;
  const through = (whatsApp) =>
    visitor({ ...agency.services, whatsApp }, 'staff', {
      authorization: `Bearer ${user.session().access_token}`,
    }).api.account;
  const absent = through(createWhatsApp({ ...settings, MANZIL_WHATSAPP_TOKEN: undefined }));
  expect((await absent.get.query()).factors).toContainEqual(
    expect.objectContaining({ kind: 'whatsapp', blocked: expect.stringContaining('not connected') }),
  );
  const refusing = through(
    createWhatsApp({ ...settings, MANZIL_WHATSAPP_URL: `${settings.MANZIL_WHATSAPP_URL}/nowhere` }),
  );
  expect(await statusOf(refusing.startFactor.mutate({ kind: 'whatsapp', phone: newMobile() }))).toBe(503);
});

describe('an authenticator app', () => {
  test('is not on until its first code, and then the person’s other sessions must pass it', async () => {
    const other = await user.again();
    const { authenticator } = await user.api.account.startFactor.mutate({ kind: 'authenticator' });
    expect(authenticator.uri).toContain(`secret=${authenticator.secret}`);
    expect((await user.again()).step).toBe('ready');
    await user.api.account.confirmFactor.mutate({ code: authenticatorCode(agency, authenticator.secret) });
    expect([await statusOf(user.api.auth.me.query()), await statusOf(other.api.auth.me.query())]).toEqual([
      200, 401,
    ]);
  });

  test('gives codes that work once, and for a minute at most', async () => {
    const { secret } = await turnOnAuthenticator(agency, user);
    const [first, second] = [await user.again(), await user.again()];
    const code = authenticatorCode(agency, secret);
    expect(await answer(first, 'authenticator', code)).toMatchObject({ step: 'ready' });
    expect(await refusal(answer(second, 'authenticator', code))).toMatchObject({ reason: 'wrong_code' });
    agency.wait(30);
    const stale = authenticatorCode(agency, secret);
    agency.wait(60);
    expect(await refusal(answer(second, 'authenticator', stale))).toMatchObject({ reason: 'wrong_code' });
  });

  test('comes with ten recovery codes, each good once, until new ones are made', async () => {
    const { recoveryCodes } = await turnOnAuthenticator(agency, user);
    expect(new Set(recoveryCodes).size).toBe(10);
    const tryCode = async (code) => {
      agency.wait(60);
      return statusOf(answer(await user.again(), 'recovery', code));
    };
    expect([await tryCode(recoveryCodes[0].toLowerCase()), await tryCode(recoveryCodes[0])]).toEqual([
      200, 400,
    ]);
    expect((await user.api.account.get.query()).recoveryCodesLeft).toBe(9);
    const renewed = await user.api.account.renewRecoveryCodes.mutate();
    expect([await tryCode(recoveryCodes[1]), await tryCode(renewed.recoveryCodes[0])]).toEqual([400, 200]);
  });

  test('cannot be held shut by someone who has only the password', async () => {
    const { recoveryCodes } = await turnOnAuthenticator(agency, user);
    const [thief, owner] = [await user.again(), await user.again()];
    const guesses = ['authenticator', ...Array(11).fill('recovery')].map((kind) =>
      statusOf(answer(thief, kind, '000000')),
    );
    expect((await Promise.all(guesses)).filter((status) => status === 429)).toHaveLength(1);
    expect(await answer(owner, 'recovery', recoveryCodes[0])).toMatchObject({ step: 'ready' });
  });

  test('can be turned off', async () => {
    await turnOnAuthenticator(agency, user);
    await user.api.account.removeFactor.mutate({ kind: 'authenticator' });
    expect((await user.again()).step).toBe('ready');
    expect((await user.api.account.get.query()).recoveryCodesLeft).toBe(0);
  });
});

test('a role can require a factor, which bites at once, in that agency alone, and cannot be turned off', async () => {
  const strict = await openAgency();
  await identity.addMember(strict.system, { user: user.user, name: 'Sana', access: { roles: ['Cashier'] } });
  await user.api.auth.switchAgency.mutate({ id: strict.id });
  const { id } = (await strict.office.roles.list.query()).items.find(({ name }) => name === 'Cashier');
  await strict.office.roles.update.mutate({ id, version: 1, requiresFactor: true });
  expect(await refusal(user.api.bookings.list.query())).toMatchObject({ status: 401, reason: 'needs_enrol' });
  await user.api.auth.switchAgency.mutate({ id: agency.id });
  expect(await statusOf(user.api.bookings.list.query())).toBe(200);

  await user.api.auth.switchAgency.mutate({ id: strict.id });
  const linked = await byLink('sendMagicLink');
  expect([linked.step, await statusOf(linked.api.account.startFactor.mutate({ kind: 'email' }))]).toEqual([
    'enrol',
    400,
  ]);
  await turnOnAuthenticator(agency, user);
  expect(await statusOf(user.api.bookings.list.query())).toBe(200);
  expect(await refusal(user.api.account.removeFactor.mutate({ kind: 'authenticator' }))).toMatchObject({
    reason: 'factor_required',
  });
});

test('the office can clear a lost factor, but not of someone who has more rights or another agency', async () => {
  const clear = ({ membershipId: id }) => agency.office.users.clearFactors.mutate({ id });
  const [ceo, shared] = [await agency.staff('CEO'), await agency.staff('Cashier')];
  await identity.addMember((await openAgency()).system, {
    user: shared.user,
    name: 'Sana',
    access: { roles: [] },
  });
  for (const person of [user, ceo, shared]) await turnOnAuthenticator(agency, person);
  expect(await refusal(clear(ceo))).toMatchObject({ status: 403, permission: 'finance.approve_own' });
  expect(await refusal(clear(shared))).toMatchObject({ reason: 'ask_the_operator' });
  await clear(user);
  expect([await statusOf(user.api.auth.me.query()), (await user.again()).step]).toEqual([401, 'ready']);
});
