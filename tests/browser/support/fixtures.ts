import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { describeInstallation, loadSecrets, openRegistrar, planConnections, readDemoFile } from '@manzil/cli';
import { closeServices, createServices, workflows } from '@manzil/core';
import { addDays, dateIn } from '@manzil/rules';
import { parseSettings } from '@manzil/settings';
import { test as base, expect } from '@playwright/test';
import { pdfText } from '../../support/pdf-text.ts';
import { enrol, INDIAN_AGENCY, PASSWORD } from '../../support/people.ts';

export { expect };

const installation = () => describeInstallation(JSON.parse(process.env.TEST_INSTALLATION));

export const urlOf = (app) => `http://localhost:${installation().ports[app]}`;

export const inDays = (days) => addDays(dateIn(INDIAN_AGENCY.timeZone, new Date()), days);

export const PHONE = { viewport: { width: 360, height: 740 } };

export function demoUser(mailbox) {
  const { users, password } = readDemoFile(installation().dataDir);
  return { ...users.find(({ email }) => email.startsWith(`${mailbox}@`)), password };
}

export async function fillSignIn(page, { email, password }) {
  await page.getByLabel('E-mail address').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

export const test = base.extend({
  /** Opens a browser of its own for a person, signed in. A script error in any of them fails the test. */
  signIn: async ({ browser }, use) => {
    await using stack = new AsyncDisposableStack();
    const errors = [];
    await use(async (user, options = {}) => {
      const context = stack.use(
        await browser.newContext({
          baseURL: urlOf(user.app),
          viewport: { width: 1440, height: 900 },
          ...options,
        }),
      );
      const page = await context.newPage();
      page.on('pageerror', (error) => errors.push(`${page.url()}: ${error.message}`));
      await page.goto('/');
      await fillSignIn(page, user);
      await page.waitForURL('/');
      return page;
    });
    expect(errors).toEqual([]);
  },

  /** A new, empty agency in the running installation. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  agency: async ({}, use) => {
    await using stack = new AsyncDisposableStack();
    const where = installation();
    const { env, auth } = planConnections(where, loadSecrets(where.dataDir), { port: where.ports.postgres });
    const services = stack.adopt(createServices(parseSettings(env)), closeServices);
    const registrar = stack.adopt(openRegistrar(auth), (opened) => opened.stop());
    const system = await workflows.setUpAgency(services, { ...INDIAN_AGENCY, slug: randomUUID() });
    const member = async (app, name, access) => ({
      app,
      password: PASSWORD,
      ...(await enrol(registrar, system, name, access)),
    });
    await use({
      system,
      staff: (role) => member('staff', role, { roles: [role] }),
      portal: (app, partyId) => member(app, `A portal ${app}`, { partyId }),
    });
  },
});

export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

export const follow = (scope, name) => scope.getByRole('link', { name }).first().click();

export const card = (page, name) => page.getByRole('region', { name, exact: true });

/** Fills fields by the start of their label. */
export async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) {
    const field = scope.getByLabel(new RegExp(`^${RegExp.escape(label)}`));
    if (await field.evaluate((element) => element.tagName === 'SELECT')) await field.selectOption(value);
    else await field.fill(value);
  }
}

/** Fills in the open dialog, presses its button, and waits for it to close. */
export async function answer(page, button, values = {}) {
  const dialog = page.getByRole('dialog');
  await fill(dialog, values);
  await press(dialog, button);
  await expect(dialog).toBeHidden();
}

export async function pick(page, label, text, option = text) {
  await page.getByLabel(label).fill(text);
  await page.getByRole('option', { name: option }).click();
}

export async function fromMenu(page, item) {
  await press(page, 'More');
  await page.getByRole('menuitem', { name: item }).click();
}

export async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return readFileSync(await file.path());
}

export const downloadPdf = async (page, name) =>
  pdfText(await download(page, page.getByRole('link', { name })));

/** The page has loaded, fits its window, shows no raw value, and passes the automatic WCAG 2.2 AA checks. */
export async function expectSoundPage(page) {
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  const where = page.url();
  await expect(page.locator('main'), where).not.toContainText(
    /could not be|not open to you|undefined|NaN|\[object|[0-9a-f]{8}-[0-9a-f]{4}-|[a-z]+_[a-z]+/,
  );
  const overflowing = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('.overflow-x-auto, input[inputmode=decimal]')]
      .filter((box) => box.scrollWidth > box.clientWidth)
      .map((box) => box.value ?? box.textContent.slice(0, 60)),
  );
  expect(overflowing, where).toEqual([]);
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    where,
  ).toEqual([]);
}
