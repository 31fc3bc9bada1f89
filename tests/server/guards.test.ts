import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { MAX_BATCH_SIZE, MAX_BODY_BYTES } from '@manzil/api';
import { clientAddress, networkOf } from '@manzil/auth';
import { parseSettings } from '@manzil/settings';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { useAgencies } from '../support/agency.ts';
import { newAddress, refusal, statusOf, visitor } from '../support/api-client.ts';
import { scratchInstallation } from '../support/installation.ts';
import { newEmail, newMobile, PASSWORD } from '../support/people.ts';
import { key } from '../support/selling.ts';
import { callAuthServer, mailFrom, useUp } from '../support/signing-in.ts';

const openAgency = useAgencies();
const backend = inject('backend');
let agency;
beforeAll(async () => {
  agency = await openAgency();
});

const withSettings = (env) => ({ ...agency.services, settings: parseSettings({ ...backend.env, ...env }) });
const from = (address = newAddress()) => visitor(agency.services, 'staff', { 'x-forwarded-for': address });
const signIn = (identifier, password, address) =>
  from(address).api.auth.signIn.mutate({ identifier, password });
const tally = (statuses) =>
  Object.fromEntries(
    Object.entries(Object.groupBy(statuses, String)).map(([status, all]) => [status, all.length]),
  );

describe('limits', () => {
  test('an account takes ten wrong passwords, however many come at once from wherever, and so does an unknown one', async () => {
    const { email } = await agency.staff('Cashier');
    for (const identifier of [email, newEmail()]) {
      const statuses = await Promise.all(
        Array.from({ length: 14 }, () => statusOf(signIn(identifier, 'wrong'))),
      );
      expect(tally(statuses)).toEqual({ 401: 10, 429: 4 });
    }
    const response = await from().post(
      'auth.signIn',
      JSON.stringify({ identifier: email.toUpperCase(), password: PASSWORD }),
    );
    expect([response.status, response.headers.get('retry-after')]).toEqual([429, '900']);
    expect((await response.json()).error.message).toContain('15 minutes');
    agency.wait(900);
    expect(await statusOf(signIn(email, PASSWORD))).toBe(200);
  });

  test('right passwords are not counted', async () => {
    const { email } = await agency.staff('Cashier');
    await useUp(agency, 'wrongPasswordsByAccount', email, 1);
    for (const _ of [1, 2, 3]) expect(await statusOf(signIn(email, PASSWORD))).toBe(200);
  });

  test('every spelling of a number shares one count', async () => {
    const digits = newMobile();
    await refusal(signIn(digits, 'wrong'));
    await useUp(agency, 'wrongPasswordsByAccount', `+91${digits}`);
    for (const spelling of [`0${digits}`, `+91-${digits}`, `${digits} ext. 4`])
      expect(await statusOf(signIn(spelling, 'wrong'))).toBe(429);
  });

  test('an address that tries many accounts is stopped, with the rest of its IPv6 network', async () => {
    const address = newAddress();
    await refusal(signIn(newEmail(), 'wrong', address));
    await useUp(agency, 'wrongPasswordsByAddress', networkOf(address));
    const statuses = [address, address.replace('::1', '::beef'), newAddress()].map((one) =>
      statusOf(signIn(newEmail(), 'wrong', one)),
    );
    expect(await Promise.all(statuses)).toEqual([429, 429, 401]);
  });

  test('each call in a batch counts', async () => {
    const calls = Array.from({ length: 12 }, () => ({ identifier: 'batch@test.example', password: 'wrong' }));
    const replies = await (
      await from().post(`${calls.map(() => 'auth.signIn')}?batch=1`, JSON.stringify({ ...calls }))
    ).json();
    expect(tally(replies.map(({ error }) => error.data.httpStatus))).toEqual({ 401: 10, 429: 2 });
  });

  test('each call in a batch counts against the address too', async () => {
    const address = newAddress();
    await from(address).api.auth.options.query();
    await useUp(agency, 'publicCallsByAddress', networkOf(address), 2);
    const replies = await (await from(address).post(`${Array(5).fill('auth.options')}?batch=1`, '{}')).json();
    expect(tally(replies.map(({ error }) => error?.data.httpStatus ?? 200))).toEqual({ 200: 2, 429: 3 });
  });

  test('one visitor cannot have links mailed to everyone', async () => {
    const address = newAddress();
    const ask = () => statusOf(from(address).api.auth.sendMagicLink.mutate({ email: newEmail() }));
    await ask();
    await useUp(agency, 'mailsByAddress', networkOf(address));
    expect(await ask()).toBe(429);
  });

  test('one address is sent five links in a quarter of an hour, known or not', async () => {
    const email = newEmail();
    const ask = (procedure) => statusOf(from().api.auth[procedure].mutate({ email }));
    const statuses = await Promise.all(
      ['sendMagicLink', 'sendResetLink'].flatMap((procedure) => [
        ask(procedure),
        ask(procedure),
        ask(procedure),
      ]),
    );
    expect(tally(statuses)).toEqual({ 200: 5, 429: 1 });
  });

  test('links cannot be guessed at', async () => {
    const address = newAddress();
    const guess = () =>
      statusOf(from(address).api.auth.confirm.mutate({ tokenHash: 'guess', type: 'recovery' }));
    expect(await guess()).toBe(400);
    await useUp(agency, 'wrongLinksByAddress', networkOf(address));
    expect(await guess()).toBe(429);
  });
});

test.each([
  ['', '198.51.100.1, 203.0.113.9', '203.0.113.9'],
  ['10.0.0.0/8', '198.51.100.1, 203.0.113.9', '203.0.113.9'],
  ['10.0.0.0/8', '198.51.100.1, 203.0.113.9, 10.1.1.1, ::ffff:10.2.2.2', '203.0.113.9'],
  ['127.0.0.1, ::1', '203.0.113.9:51234, ::1', '203.0.113.9'],
  ['127.0.0.1', '[2001:db8::7]:443, 127.0.0.1', '2001:db8::7'],
  ['127.0.0.1', '<script>, 127.0.0.1', '127.0.0.1'],
])('trusting “%s”, a request forwarded for “%s” is from %s', (proxies, header, address) => {
  const { settings } = withSettings({ MANZIL_TRUSTED_PROXIES: proxies });
  expect(clientAddress(settings, new Headers({ 'x-forwarded-for': header }))).toBe(address);
});

describe('another site', () => {
  test('cannot post with our cookie, nor sign a visitor in', async () => {
    const user = await agency.staff('CEO');
    const post = async (headers) =>
      (await user.post('customers.create', JSON.stringify({ ...key(), givenNames: 'A' }), headers)).status;
    expect(await post({ origin: 'https://elsewhere.example' })).toBe(403);
    expect(await post({ origin: 'null' })).toBe(403);
    expect(await post({ origin: backend.env.MANZIL_AGENT_URL, 'sec-fetch-site': 'same-site' })).toBe(403);
    expect(await post({ origin: 'https://elsewhere.example', authorization: 'Bearer anything' })).toBe(401);
    expect((await user.api.customers.list.query()).items).toEqual([]);
    expect(await post({ origin: backend.env.MANZIL_STAFF_URL })).toBe(200);
    const credentials = JSON.stringify({ identifier: user.email, password: PASSWORD });
    expect(
      (await from().post('auth.signIn', credentials, { origin: 'https://elsewhere.example' })).status,
    ).toBe(403);
  });

  test('can read replies only if it is listed, and never with cookies', async () => {
    const { send } = visitor(withSettings({ MANZIL_CORS_ORIGINS: 'https://partner.example' }), 'staff');
    const allowed = async (origin, method) => {
      const { headers } = await send('/api/trpc/bookings.list', { method, headers: { origin } });
      return [headers.get('access-control-allow-origin'), headers.get('access-control-allow-credentials')];
    };
    for (const method of ['OPTIONS', 'GET']) {
      expect(await allowed('https://partner.example', method)).toEqual(['https://partner.example', null]);
      expect(await allowed('https://partner.example.elsewhere.example', method)).toEqual([null, null]);
    }
  });
});

test('a request that is too large is refused unread, and a file only from someone signed in', async () => {
  const endless = () => new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(64 * 1024)) });
  const stalled = new ReadableStream({ pull: () => new Promise(() => {}) });
  const post = async (path, body, headers) =>
    (
      await visitor(agency.services, 'agent').send(`/api/trpc/${path}`, {
        method: 'POST',
        body,
        headers,
        duplex: 'half',
      })
    ).status;
  expect(await post('auth.signIn', stalled, { 'content-length': String(MAX_BODY_BYTES + 1) })).toBe(413);
  expect(await post('auth.signIn', endless())).toBe(413);
  expect(await post('agent.application.addDocument', 'x'.repeat(MAX_BODY_BYTES + 1))).toBe(413);
  const batch = await from().post(`${Array(MAX_BATCH_SIZE + 1).fill('auth.options')}?batch=1`, '{}');
  expect(batch.status).toBe(400);
});

describe('the auth server', () => {
  test('being down is said plainly, lets nobody new in, and signs nobody out', async () => {
    await using stack = new AsyncDisposableStack();
    const { ports } = await scratchInstallation(stack);
    const down = withSettings({ SUPABASE_URL: `http://127.0.0.1:${ports.auth}` });
    const user = await agency.staff('Cashier');
    const { auth } = visitor(down, 'staff').api;
    const calls = [
      auth.signIn.mutate({ identifier: user.email, password: PASSWORD }),
      auth.signIn.mutate({ identifier: newMobile(), password: PASSWORD }),
      auth.sendMagicLink.mutate({ email: user.email }),
      auth.confirm.mutate({ tokenHash: 'any', type: 'magiclink' }),
      auth.options.query(),
    ];
    for (const refused of await Promise.all(calls.map(refusal)))
      expect(refused).toMatchObject({ status: 503, message: expect.stringContaining('not answering') });

    const cookie = () => ({ cookie: `manzil-staff=${user.cookies.get('manzil-staff')}` });
    const ask = () => visitor(down, 'staff', cookie()).send('/api/trpc/auth.me');
    expect((await ask()).status).toBe(200);
    user.expireToken();
    const lapsed = await ask();
    expect([lapsed.status, lapsed.headers.getSetCookie()]).toEqual([503, []]);
    expect(await statusOf(user.api.auth.me.query())).toBe(200);

    user.expireToken();
    const left = await visitor(down, 'staff', cookie()).post('auth.signOut', '{}');
    expect([left.status, left.headers.getSetCookie()]).toEqual([
      200,
      [expect.stringMatching(/^manzil-staff=; Max-Age=0/)],
    ]);
    expect(await statusOf(user.api.auth.me.query())).toBe(401);
  });

  /** Answers as a hosted project does where the embedded server cannot, by Supabase's documented replies. */
  async function hosted(stack, env, moreReplies) {
    const requests = [];
    const replies = {
      '/auth/v1/settings': [200, { external: { azure: true, google: false, github: true } }],
      '/auth/v1/verify': [
        200,
        {
          msg: 'Confirmation link accepted. Please proceed to confirm link sent to the other email',
          code: 200,
        },
      ],
      '/auth/v1/token': [
        429,
        { code: 429, error_code: 'over_request_rate_limit', msg: 'Request rate limit reached' },
      ],
      ...moreReplies,
    };
    const server = createServer(async (request, response) => {
      requests.push({ headers: request.headers, body: await text(request) });
      const [status, body] = replies[request.url.split('?')[0]];
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    }).listen(0, '127.0.0.1');
    await once(stack.use(server), 'listening');
    const services = withSettings({ SUPABASE_URL: `http://127.0.0.1:${server.address().port}`, ...env });
    return { requests, ...visitor(services, 'staff', { 'x-forwarded-for': '203.0.113.20' }) };
  }

  test('decides which providers are offered, and Microsoft is asked for the address', async () => {
    await using stack = new AsyncDisposableStack();
    const { api, cookies } = await hosted(stack);
    expect(await from().api.auth.options.query()).toEqual({ providers: [] });
    expect(await api.auth.options.query()).toEqual({ providers: ['azure'] });
    expect(await statusOf(api.auth.startSocial.mutate({ provider: 'google' }))).toBe(400);
    const url = new URL(
      (await api.auth.startSocial.mutate({ provider: 'azure', next: 'https://elsewhere.example' })).url,
    );
    expect(Object.fromEntries(url.searchParams)).toMatchObject({
      provider: 'azure',
      scopes: 'email',
      code_challenge_method: 's256',
      redirect_to: `${backend.env.MANZIL_STAFF_URL}/auth/callback?next=%2F`,
    });
    expect([...cookies.keys()].join()).toContain('code-verifier');
  });

  test('may want a change of address confirmed twice, and may have limits of its own', async () => {
    await using stack = new AsyncDisposableStack();
    const { api, requests } = await hosted(stack, { SUPABASE_SECRET_KEY: 'sb_secret_invented' });
    expect(await api.auth.confirm.mutate({ tokenHash: 'first', type: 'email_change' })).toEqual({
      addressChange: 'needs_other_link',
    });
    expect(await statusOf(api.auth.signIn.mutate({ identifier: newEmail(), password: PASSWORD }))).toBe(429);
    for (const { headers } of requests)
      expect(headers).toMatchObject({ apikey: 'sb_secret_invented', 'sb-forwarded-for': '203.0.113.20' });
    expect(requests).toHaveLength(2);
  });

  test.each([
    [401, { message: 'Invalid API key' }, 500],
    [400, { error_code: 'captcha_failed', msg: 'captcha protection: request disallowed' }, 500],
    [400, { error_code: 'invalid_credentials', msg: 'Invalid login credentials' }, 401],
    [400, { error_code: 'email_not_confirmed', msg: 'Email not confirmed' }, 401],
  ])('answering %i %j to a password gives %i', async (status, body, ours) => {
    await using stack = new AsyncDisposableStack();
    const { api } = await hosted(stack, {}, { '/auth/v1/token': [status, body] });
    expect(await statusOf(api.auth.signIn.mutate({ identifier: newEmail(), password: PASSWORD }))).toBe(ours);
  });

  test('serves nothing but auth when embedded, and other sites cannot read its mailbox', async () => {
    expect((await fetch(`${backend.env.SUPABASE_URL}/_system/config`)).status).toBe(404);
    const email = newEmail();
    const { id } = await mailFrom(email, () => callAuthServer('signup', { email, password: PASSWORD }));
    const page = await fetch(`${backend.mailboxUrl}/mail/${id}`, {
      headers: { origin: 'https://elsewhere.example' },
    });
    expect(await page.text()).toContain(email);
    expect(page.headers.has('access-control-allow-origin')).toBe(false);
  });
});
