import { beforeAll, describe, expect, test } from 'vitest';
import { useAgencies } from '../support/agency.ts';
import { refusal, statusOf, visitor } from '../support/api-client.ts';
import { NEW_PASSWORD, newEmail, newMobile, PASSWORD } from '../support/people.ts';
import { callAuthServer, codeFrom, linkFrom } from '../support/signing-in.ts';

const openAgency = useAgencies();
let agency;
beforeAll(async () => {
  agency = await openAgency();
});

const browse = (app = 'staff') => visitor(agency.services, app);
const signIn = (identifier, password = PASSWORD, app = 'staff') =>
  browse(app).api.auth.signIn.mutate({ identifier, password });
const isIn = async ({ api }) => (await statusOf(api.auth.me.query())) === 200;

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
