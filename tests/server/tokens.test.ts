import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createTokenVerifier } from '@manzil/auth';
import { decodeJwt, exportJWK, exportSPKI, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { useAgencies } from '../support/agency.ts';
import { refusal, statusOf, visitor } from '../support/api-client.ts';
import { PASSWORD } from '../support/people.ts';
import { book, key, receiptFor } from '../support/selling.ts';
import { callAuthServer } from '../support/signing-in.ts';

const openAgency = useAgencies();
const backend = inject('backend');
let agency;
let user;
let claims;
beforeAll(async () => {
  agency = await openAgency();
  user = await agency.staff('Cashier');
  claims = decodeJwt(user.session().access_token);
});

const withToken = (token, services = agency.services) =>
  visitor(services, 'staff', { authorization: `Bearer ${token}` }).api;
const statusWith = (token, services) => statusOf(withToken(token, services).bookings.list.query());
const withSettings = (changes) => ({
  ...agency.services,
  verifyToken: createTokenVerifier({ ...agency.services.settings, ...changes }),
});

const sign = (change, secret = backend.env.SUPABASE_JWT_SECRET, alg = 'HS256') =>
  new SignJWT({ ...claims, ...change }).setProtectedHeader({ alg }).sign(new TextEncoder().encode(secret));

async function signingKey(alg) {
  const { publicKey, privateKey } = await generateKeyPair(alg, { extractable: true });
  const kid = randomUUID();
  return {
    jwk: { ...(await exportJWK(publicKey)), alg, kid },
    pem: await exportSPKI(publicKey),
    sign: (change) => new SignJWT({ ...claims, ...change }).setProtectedHeader({ alg, kid }).sign(privateKey),
  };
}

describe('with a shared secret', () => {
  test('a true copy of the token works, so the refusals below are for their own reasons', async () => {
    expect(await statusWith(await sign({}))).toBe(200);
  });

  test.each([
    ['unsigned', async () => new UnsecuredJWT(claims).encode()],
    ['signed with another secret', () => sign({}, 'another secret, of thirty-two bytes')],
    ['expired', () => sign({ exp: 1 })],
    ['without an expiry', () => sign({ exp: undefined })],
    ['for another audience', () => sign({ aud: 'anon' })],
    ['signed with HS512', () => sign({}, undefined, 'HS512')],
    ['signed with ES256', async () => (await signingKey('ES256')).sign({})],
    ['for another user', () => sign({ sub: randomUUID() })],
    ['nonsense', async () => 'nonsense'],
  ])('a token that is %s gets nothing', async (_, make) => {
    expect(await statusWith(await make())).toBe(401);
  });

  test('the issuer is checked where one is configured', async () => {
    const services = withSettings({ SUPABASE_JWT_ISSUER: 'https://ours.example/auth/v1' });
    const issuers = ['https://ours.example/auth/v1', 'https://theirs.example/auth/v1', undefined];
    expect(await Promise.all(issuers.map(async (iss) => statusWith(await sign({ iss }), services)))).toEqual([
      200, 401, 401,
    ]);
  });
});

describe('with published keys', () => {
  async function publish(stack, keys) {
    const server = createServer((request, response) => {
      response.statusCode = request.url === '/auth/v1/.well-known/jwks.json' ? keys.status : 404;
      response.end(JSON.stringify({ keys: keys.current.map(({ jwk }) => jwk) }));
    }).listen(0, '127.0.0.1');
    await once(stack.use(server), 'listening');
    return withSettings({
      SUPABASE_JWT_SECRET: undefined,
      SUPABASE_URL: `http://127.0.0.1:${server.address().port}`,
    });
  }

  test('ES256 and RS256 work, and the token’s own header cannot choose another algorithm', async () => {
    await using stack = new AsyncDisposableStack();
    const [ec, rsa, stranger] = [
      await signingKey('ES256'),
      await signingKey('RS256'),
      await signingKey('ES256'),
    ];
    const services = await publish(stack, { status: 200, current: [ec, rsa] });
    const status = async (token) => statusWith(await token, services);
    expect([await status(ec.sign({})), await status(rsa.sign({}))]).toEqual([200, 200]);
    for (const token of [
      stranger.sign({}),
      ec.sign({ exp: 1 }),
      rsa.sign({ aud: 'anon' }),
      sign({}),
      sign({}, rsa.pem),
      new UnsecuredJWT(claims).encode(),
    ])
      expect(await status(token)).toBe(401);
  });

  test('a new key is picked up without a restart, and the one that it replaced stops working', async () => {
    await using stack = new AsyncDisposableStack();
    const [old, fresh] = [await signingKey('ES256'), await signingKey('ES256')];
    const keys = { status: 200, current: [old] };
    const services = await publish(stack, keys);
    expect(await statusWith(await old.sign({}), services)).toBe(200);
    keys.current = [fresh];
    await expect
      .poll(async () => statusWith(await fresh.sign({}), services), { timeout: 20_000, interval: 300 })
      .toBe(200);
    expect(await statusWith(await old.sign({}), services)).toBe(401);
  });

  test('if the keys cannot be fetched, it says so and signs nobody out', async () => {
    await using stack = new AsyncDisposableStack();
    const ec = await signingKey('ES256');
    expect(await statusWith(await ec.sign({}), await publish(stack, { status: 502, current: [ec] }))).toBe(
      503,
    );
  });
});

test('a token taken straight from the auth server gets nothing', async () => {
  const { access_token: token } = await callAuthServer('token?grant_type=password', {
    email: user.email,
    password: PASSWORD,
  });
  expect(decodeJwt(token).sub).toBe(user.user.id);
  expect(await statusWith(token)).toBe(401);
  expect(await statusOf(withToken(token).auth.progress.query())).toBe(401);
});

test('a role written into user_metadata grants nothing', async () => {
  const data = { role: 'CEO', roles: ['CEO'], permissions: ['users.view'] };
  const updated = await callAuthServer(
    'user',
    { data },
    { method: 'PUT', token: user.session().access_token },
  );
  expect(updated.user_metadata).toMatchObject(data);
  const carrying = await sign({ user_metadata: data, app_metadata: data, role: 'service_role' });
  for (const api of [(await user.again()).api, withToken(carrying)])
    expect(await refusal(api.users.list.query())).toMatchObject({ status: 403, permission: 'users.view' });
});

test('signing out ends the session, even for a copy of its token', async () => {
  const browser = await user.again();
  const token = browser.session().access_token;
  expect(await statusWith(token)).toBe(200);
  await browser.api.auth.signOut.mutate();
  expect([browser.cookies.size, await statusWith(token)]).toEqual([0, 401]);
});

describe('an API key', () => {
  async function keyOf(scope, more = {}) {
    const owner = await agency.staff('Accountant', { allowed: ['api_keys.create'] });
    const input = { ...key(), name: 'Tally', scope, ...more };
    const issued = await owner.api.apiKeys.create.mutate(input);
    return { owner, input, ...issued, api: withToken(issued.key) };
  }

  test('is shown once, and works until it is revoked', async () => {
    const { owner, input, id, key: secret, api } = await keyOf(['bookings.view']);
    expect(await owner.api.apiKeys.create.mutate(input)).toEqual({ id, key: null });
    expect([await statusWith(secret), await statusWith(`${secret.slice(0, -4)}AAAA`)]).toEqual([200, 401]);
    const { items } = await owner.api.apiKeys.list.query();
    expect(items).toMatchObject([{ id, name: 'Tally', lastUsedAt: expect.any(String) }]);
    expect(JSON.stringify(items)).not.toContain(secret.slice(-20));
    await owner.api.apiKeys.revoke.mutate({ id });
    expect(await statusOf(api.auth.me.query())).toBe(401);
  });

  test('expires', async () => {
    const { id, key: secret } = await keyOf(['bookings.view'], { days: 30 });
    const age = (days) =>
      agency.sql(
        'UPDATE api_keys SET expires_at = expires_at - make_interval(days => $2) WHERE id = $1',
        id,
        days,
      );
    await age(29);
    expect(await statusWith(secret)).toBe(200);
    await age(1);
    expect(await statusWith(secret)).toBe(401);
  });

  test('has its own scope, within its creator’s rights as they are now', async () => {
    const { owner, api } = await keyOf(['bookings.view', 'receipts.view']);
    expect(await refusal(api.invoices.list.query())).toMatchObject({ permission: 'invoices.view' });
    await agency.office.users.update.mutate({
      id: owner.membershipId,
      version: 1,
      denied: ['receipts.view'],
    });
    expect((await api.auth.me.query()).permissions).toEqual(['bookings.view']);
    expect(
      await refusal(owner.api.apiKeys.create.mutate({ ...key(), name: 'More', scope: ['agency.edit'] })),
    ).toMatchObject({ status: 403, permission: 'agency.edit' });
  });

  test('is not its creator’s second approver, and the log names it', async () => {
    const { owner, api } = await keyOf(['receipts.verify', 'bookings.view_all', 'bookings.edit_all']);
    const { id } = await owner.api.receipts.create.mutate(receiptFor((await book(agency)).id, 100));
    expect(await refusal(api.receipts.verify.mutate({ id }))).toMatchObject({
      permission: 'finance.approve_own',
    });
    expect(await refusal(api.receipts.reject.mutate({ id, reason: 'No' }))).toMatchObject({
      permission: 'finance.reverse_own',
    });
    const { items } = await agency.office.audit.list.query({ userId: owner.membershipId, kind: 'refusal' });
    expect(items[0]).toMatchObject({ action: 'receipts.reject', actor: 'Accountant', apiKeyName: 'Tally' });
  });

  test('cannot make keys, or touch how its creator signs in', async () => {
    const { owner, api } = await keyOf(['api_keys.create']);
    const [session] = (await owner.api.sessions.list.query()).items;
    const calls = [
      api.apiKeys.create.mutate({ ...key(), name: 'Another', scope: ['api_keys.create'] }),
      api.account.get.query(),
      api.account.startFactor.mutate({ kind: 'authenticator' }),
      api.account.confirmFactor.mutate({ code: '123456' }),
      api.account.removeFactor.mutate({ kind: 'email' }),
      api.account.renewRecoveryCodes.mutate(),
      api.account.setPhone.mutate({ phone: null }),
      api.account.startAddressChange.mutate({ email: 'x@test.example' }),
      api.account.changePassword.mutate({ current: PASSWORD, password: 'lantern orchard gravel' }),
      api.account.confirmIdentity.mutate({ password: PASSWORD }),
      api.sessions.list.query(),
      api.sessions.end.mutate({ id: session.id }),
      api.sessions.endOthers.mutate(),
    ];
    expect(await Promise.all(calls.map(statusOf))).toEqual(calls.map(() => 403));
  });

  test('sleeps while its creator is locked, and dies when they are deactivated', async () => {
    const { owner, key: secret } = await keyOf(['bookings.view']);
    const statuses = [];
    for (const status of ['locked', 'active', 'deactivated', 'active']) {
      await agency.office.users.setStatus.mutate({ id: owner.membershipId, status });
      statuses.push(await statusWith(secret));
    }
    expect(statuses).toEqual([401, 200, 401, 401]);
  });
});
