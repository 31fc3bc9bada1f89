import { TOTP } from 'otpauth';
import { newMobile } from '../support/people.ts';
import {
  answer,
  expect,
  expectSoundPage,
  fill,
  fillSignIn,
  follow,
  mailbox,
  PHONE,
  press,
  test,
} from './support/fixtures.ts';
import { choosePassword, heading, openMailedLink } from './support/steps.ts';

const codeField = (page) => page.getByLabel('Code', { exact: true });

async function turnOn(page, code) {
  await codeField(page).fill(code);
  await press(page.getByRole('dialog'), 'Turn on');
}

async function saveRecoveryCodes(page) {
  const items = page.getByRole('dialog', { name: 'Save your recovery codes' }).getByRole('listitem');
  await expect(items).toHaveCount(10);
  const codes = await items.allTextContents();
  await page.keyboard.press('Escape');
  await answer(page, 'I have saved this');
  return codes;
}

test('a role that needs a factor stops its holder until they turn on an authenticator', async ({
  agency,
  open,
  signIn,
}) => {
  const user = await agency.staff('Cashier');
  const cashier = await signIn(user, PHONE);
  const admin = await signIn(await agency.staff('IT admin'));
  await follow(admin, 'Roles');
  await admin.getByRole('button', { name: 'Cashier' }).click();
  await admin.getByLabel('Needs a second factor').check();
  await answer(admin, 'Save');

  await cashier.goto('/receipts');
  await expect(heading(cashier, 'Turn on a second factor')).toBeVisible();
  await expectSoundPage(cashier);
  await press(cashier, 'Turn on Authenticator app');
  const totp = new TOTP({ secret: (await cashier.locator('code').textContent()).replaceAll(' ', '') });
  await expectSoundPage(cashier);
  await turnOn(cashier, totp.generate());
  const [recoveryCode] = await saveRecoveryCodes(cashier);
  await follow(cashier, 'Continue');
  await expect(heading(cashier, 'Receipts')).toBeVisible();

  const page = await open('staff', { javaScriptEnabled: false });
  await page.goto('/invoices');
  await fillSignIn(page, user);
  await page.goto('/invoices');
  await expect(heading(page, 'One more step')).toBeVisible();
  expect((await page.request.get('/api/trpc/invoices.list')).status()).toBe(401);
  // The current code has been used, and the next is accepted a little early.
  await codeField(page).fill(totp.generate({ timestamp: Date.now() + 30_000 }));
  await press(page, 'Continue');
  await expect(page).toHaveURL('/invoices');

  const lost = await open('staff');
  await lost.goto('/');
  await fillSignIn(lost, user);
  await follow(lost, 'Use a recovery code');
  await expectSoundPage(lost);
  await fill(lost, { 'Recovery code': recoveryCode });
  await mailbox().mailFrom(user.email, () => press(lost, 'Continue'), /recovery code was used/);
  await expect(lost).toHaveURL('/');
});

test('codes come by e-mail and WhatsApp, and after a reset only WhatsApp counts', async ({
  agency,
  open,
  signIn,
}) => {
  const user = await agency.staff('Cashier');
  const { codeFrom } = mailbox();
  const own = await signIn(user);
  await follow(own, 'Security');
  await turnOn(own, await codeFrom(user.email, () => press(own, 'Turn on Code by e-mail')));
  await saveRecoveryCodes(own);

  const page = await open('staff');
  await page.goto('/');
  const code = await codeFrom(user.email, () => fillSignIn(page, user));
  await codeField(page).fill(code === '000000' ? '000001' : '000000');
  await press(page, 'Continue');
  await expect(page.getByText('This code is wrong. Wait 2 seconds')).toBeVisible();
  await expectSoundPage(page);
  await page.waitForTimeout(2000);
  await codeField(page).fill(await codeFrom(user.email, () => press(page, 'Send a new code')));
  await press(page, 'Continue');
  await expect(page).toHaveURL('/');

  const number = `+91${newMobile()}`;
  await press(own, 'Turn on Code by WhatsApp');
  await fill(own, { 'WhatsApp number': number });
  await turnOn(own, await codeFrom(number, () => press(own, 'Send a code')));
  await expect(own.getByRole('button', { name: 'Turn off Code by WhatsApp' })).toBeVisible();

  const forgetful = await open('staff');
  await forgetful.goto('/auth/forgot');
  await fill(forgetful, { 'E-mail address': user.email });
  await openMailedLink(forgetful, user.email, () => press(forgetful, 'Send the link'));
  await codeField(forgetful).fill(await codeFrom(number, () => press(forgetful, 'Continue')));
  await expect(forgetful.getByRole('link', { name: 'Get a code by e-mail' })).toHaveCount(0);
  await press(forgetful, 'Continue');
  await choosePassword(forgetful);
  await expect(forgetful).toHaveURL('/');
});
