import { randomUUID } from 'node:crypto';
import { createRuntime } from '@manzil/api';
import { closeServices, identity, write } from '@manzil/core';
import { parseSettings } from '@manzil/settings';
import { decodeJwt, SignJWT, UnsecuredJWT } from 'jose';
import { beforeAll, expect, inject, test } from 'vitest';
import { useAgencies } from '../support/agency.ts';
import { refusal, visitor } from '../support/api-client.ts';
import { scratchInstallation } from '../support/installation.ts';
import { enrol, PASSWORD } from '../support/people.ts';
import { addAgent, book, receiptFor } from '../support/selling.ts';

const openAgency = useAgencies();
const backend = inject('backend');
let agency;
beforeAll(async () => {
  agency = await openAgency();
});

const withToken = (token) => visitor(agency.runtime, 'staff', { authorization: `Bearer ${token}` }).api;
const statusWith = async (token) => (await refusal(withToken(token).auth.me.query())).status;

function callAuthServer(path, body) {
  const headers = { apikey: backend.env.SUPABASE_ANON_KEY, 'content-type': 'application/json' };
  return fetch(`${backend.env.SUPABASE_URL}/auth/v1/${path}`, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  });
}

test('signing in sets a cookie that scripts cannot read, and returns no token', async () => {
  const { email } = await enrol(agency.registrar, agency.system, 'Sana', { roles: ['Cashier'] });
  const response = await visitor(agency.runtime, 'staff').post(
    'auth.signIn',
    JSON.stringify({ identifier: ` ${email.toUpperCase()} `, password: PASSWORD }),
  );
  expect(response.headers.getSetCookie()).toEqual([
    expect.stringMatching(/^manzil-staff=.*; HttpOnly; SameSite=Lax$/),
  ]);
  const body = await response.text();
  expect(body).toContain('"name":"Sana"');
  expect(body).not.toMatch(/eyJ|token/);
});

test('a wrong password and an unknown address get the same answer', async () => {
  const { email } = await agency.staff('Cashier');
  const attempt = (identifier) =>
    refusal(visitor(agency.runtime, 'staff').api.auth.signIn.mutate({ identifier, password: 'wrong' }));
  expect(await attempt(email)).toMatchObject({ status: 401 });
  expect(await attempt('nobody@test.example')).toEqual(await attempt(email));
});

test('someone in the wrong app is told which is theirs, and keeps no cookie', async () => {
  const { email } = await agency.portal('agent', await addAgent(agency));
  const browser = visitor(agency.runtime, 'staff');
  expect(
    await refusal(browser.api.auth.signIn.mutate({ identifier: email, password: PASSWORD })),
  ).toMatchObject({ status: 403, reason: 'use_agent_app' });
  expect(browser.cookies.size).toBe(0);
});

test('signing out ends the session, even for a copy of its token', async () => {
  const user = await agency.staff('Cashier');
  const token = user.session().access_token;
  expect((await withToken(token).auth.me.query()).name).toBe('Cashier');
  await user.api.auth.signOut.mutate();
  expect([user.cookies.size, await statusWith(token)]).toEqual([0, 401]);
});

test('a lock bites on the next call', async () => {
  const user = await agency.staff('Cashier');
  await agency.sql("UPDATE memberships SET status = 'locked' WHERE id = $1", user.membershipId);
  expect(await refusal(user.api.bookings.list.query())).toMatchObject({ status: 401 });
});

test('a session that is about to expire is refreshed in passing', async () => {
  const user = await agency.staff('Cashier');
  const old = { ...user.session(), expires_at: 1 };
  user.cookies.set('manzil-staff', `base64-${Buffer.from(JSON.stringify(old)).toString('base64url')}`);
  expect((await user.api.auth.me.query()).name).toBe('Cashier');
  expect(user.session().refresh_token).not.toBe(old.refresh_token);
});

test('a token counts only if it is signed, current, meant for us, and from a sign-in through Manzil', async () => {
  const user = await agency.staff('Cashier');
  const claims = decodeJwt(user.session().access_token);
  const sign = (change, secret = backend.env.SUPABASE_JWT_SECRET) =>
    new SignJWT({ ...claims, ...change })
      .setProtectedHeader({ alg: 'HS256' })
      .sign(new TextEncoder().encode(secret));
  expect((await withToken(await sign({})).auth.me.query()).name).toBe('Cashier');

  const direct = await (
    await callAuthServer('token?grant_type=password', { email: user.email, password: PASSWORD })
  ).json();
  expect(direct.access_token).toEqual(expect.any(String));
  const tokens = [
    new UnsecuredJWT(claims).encode(),
    await sign({}, 'another secret, of thirty-two bytes'),
    await sign({ exp: 1 }),
    await sign({ aud: 'anon' }),
    await sign({ sub: randomUUID() }),
    direct.access_token,
    'nonsense',
  ];
  expect(await Promise.all(tokens.map(statusWith))).toEqual(tokens.map(() => 401));
});

test('a write that another site sends with our cookie is refused', async () => {
  const user = await agency.staff('CEO');
  const post = async (headers) =>
    (
      await user.post(
        'customers.create',
        JSON.stringify({ idempotencyKey: randomUUID(), givenNames: 'A' }),
        headers,
      )
    ).status;
  expect(await post({ origin: 'https://elsewhere.example' })).toBe(403);
  expect(await post({ origin: backend.env.MANZIL_AGENT_URL, 'sec-fetch-site': 'same-site' })).toBe(403);
  expect(await post({ origin: backend.env.MANZIL_STAFF_URL })).toBe(200);
});

test('an API key acts as its creator within its scope, so it is no second person', async () => {
  const user = await agency.staff('Accountant');
  const scope = ['receipts.verify', 'receipts.view', 'agency.edit'];
  const { key } = await write(agency.system, 'test', {}, async (tx) => ({
    key: await identity.issueApiKey(tx, { membershipId: user.membershipId, name: 'A key', scope }),
  }));
  expect((await withToken(key).auth.me.query()).permissions).toEqual(['receipts.view', 'receipts.verify']);
  const { id } = await user.api.receipts.create.mutate(receiptFor((await book(agency)).id, 100));
  expect(await refusal(withToken(key).receipts.verify.mutate({ id }))).toMatchObject({
    permission: 'finance.approve_own',
  });
  expect(await statusWith(`${key.slice(0, -4)}AAAA`)).toBe(401);
});

test('someone in two agencies works in one at a time, and in no third', async () => {
  const [second, third] = [await openAgency(), await openAgency()];
  const { api, user } = await agency.staff('CEO');
  await identity.addMember(second.system, { user, name: 'Elsewhere', access: { roles: ['Field staff'] } });
  expect((await api.auth.me.query()).otherAgencies).toMatchObject([{ id: second.id }]);
  await api.auth.switchAgency.mutate({ id: second.id });
  expect(await api.auth.me.query()).toMatchObject({
    agency: { id: second.id },
    permissions: ['departures.view'],
  });
  expect(await refusal(api.auth.switchAgency.mutate({ id: third.id }))).toMatchObject({ status: 404 });
});

test('with the auth server down, signing in says so', async () => {
  await using stack = new AsyncDisposableStack();
  const { ports } = await scratchInstallation(stack);
  const runtime = createRuntime(
    parseSettings({ ...backend.env, SUPABASE_URL: `http://127.0.0.1:${ports.auth}` }),
  );
  stack.defer(() => closeServices(runtime.services));
  const attempt = visitor(runtime, 'staff').api.auth.signIn.mutate({
    identifier: 'a@test.example',
    password: PASSWORD,
  });
  expect(await refusal(attempt)).toMatchObject({ status: 503 });
});

test('the auth server serves nothing but auth, and its mail lands in the local mailbox', async () => {
  expect((await fetch(`${backend.env.SUPABASE_URL}/_system/config`)).status).toBe(404);
  const email = `${randomUUID()}@test.example`;
  await callAuthServer('signup', { email, password: PASSWORD });
  const mailTo = async () =>
    (await (await fetch(`${backend.mailboxUrl}/api/mail`)).json()).filter(({ to }) => to.includes(email));
  await expect.poll(mailTo, { timeout: 20_000 }).toHaveLength(1);
  const page = await fetch(`${backend.mailboxUrl}/mail/${(await mailTo())[0].id}`, {
    headers: { origin: 'https://elsewhere.example' },
  });
  expect(await page.text()).toContain(email);
  expect(page.headers.has('access-control-allow-origin')).toBe(false);
});
