import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { identity } from '@manzil/core';
import { demoUser, expect, fillSignIn, installation, test, urlOf } from './support/fixtures.ts';

for (const app of ['staff', 'agent', 'customer']) {
  test(`the ${app} app sends its headers, and runs no script that is slipped into a page`, async ({
    page,
  }) => {
    const url = `${urlOf(app)}/sign-in`;
    const [first, second] = [
      (await page.request.get(url)).headers(),
      (await page.request.get(url)).headers(),
    ];
    expect(first).toMatchObject({
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
      'referrer-policy': 'same-origin',
    });
    expect(first['cache-control']).toContain('no-store');
    expect(first['content-security-policy']).toMatch(/script-src 'nonce-[\w=]{40,}' 'strict-dynamic';/);
    expect(second['content-security-policy']).not.toBe(first['content-security-policy']);

    await page.route(url, async (route) => {
      const response = await route.fetch();
      await route.fulfill({
        response,
        body: (await response.text()).replace('<body>', '<body><script>window.slipped = true</script>'),
      });
    });
    await page.goto(url);
    expect(await page.evaluate(() => [window.slipped, Array.isArray(window.__next_f)])).toEqual([
      undefined,
      true,
    ]);
  });
}

test('a page on another origin cannot post with a visitor’s cookie, to the API or to a form', async ({
  agency,
  signIn,
}) => {
  const user = await agency.staff('CEO');
  const page = await signIn(user);
  const post = (target, more) =>
    page.request.post(target, { headers: { origin: 'https://elsewhere.example' }, maxRedirects: 0, ...more });
  expect((await post('/api/trpc/sessions.endOthers', { data: {} })).status()).toBe(403);

  await page.goto('/sign-in');
  const hidden = await page
    .locator('form input[type=hidden]')
    .evaluateAll((inputs) => inputs.map(({ name, value }) => [name, value]));
  const multipart = { ...Object.fromEntries(hidden), identifier: user.email, password: user.password };
  expect((await post('/sign-in', { multipart })).headers()['set-cookie']).toBeUndefined();
  expect(
    (await post('/sign-in', { multipart, headers: { origin: urlOf('staff') } })).headers()['set-cookie'],
  ).toContain('manzil-staff');
  expect((await post('/sign-in', { data: 'x'.repeat(70_000) })).status()).toBe(413);
});

test('a forwarded address is not believed when no proxy is configured', async ({ agency, open }) => {
  const user = await agency.staff('Cashier');
  const page = await open('staff', { extraHTTPHeaders: { 'x-forwarded-for': '203.0.113.99' } });
  await page.goto('/');
  await fillSignIn(page, user);
  await page.waitForURL('/');
  expect((await identity.listAuditEvents(agency.system, { kind: 'sign_in' })).items).toMatchObject([
    { address: '127.0.0.1' },
  ]);
});

test('a search survives a reload, yet is in no URL, and nobody’s details are in the logs', async ({
  signIn,
}) => {
  const page = await signIn(demoUser('ceo'));
  const urls = [];
  page.on('request', (request) => urls.push(request.url()));
  await page.goto('/users');
  await page.getByLabel('Search').fill('Inamdar');
  const rows = page.getByRole('table', { name: 'Users' }).getByRole('link');
  await expect(rows).toHaveCount(1);
  await expect(page).toHaveURL(/search=/);
  await page.reload();
  await expect(page.getByLabel('Search')).toHaveValue('Inamdar');
  await expect(rows).toHaveCount(1);
  expect([...urls, page.url()].filter((url) => /inamdar/i.test(url))).toEqual([]);

  const folder = path.join(installation().dataDir, 'logs');
  const logs = readdirSync(folder).map((file) => readFileSync(path.join(folder, file), 'utf8'));
  expect(logs.length).toBeGreaterThan(3);
  expect(logs.join('\n')).not.toMatch(/\w@\w+\.example|inamdar|token_hash|mz[lis]_/i);
});
