import { identity } from '@manzil/core';
import { NEW_PASSWORD, newEmail, newMobile, PASSWORD } from '../support/people.ts';
import {
  answer,
  card,
  demoUser,
  expect,
  expectSoundPage,
  fill,
  fillSignIn,
  follow,
  mailbox,
  press,
  sql,
  test,
  urlOf,
} from './support/fixtures.ts';
import { choosePassword, heading, openMailedLink } from './support/steps.ts';

const NO_SCRIPT = { javaScriptEnabled: false };

test('signing in returns to the page that was wanted, and signing out locks it again', async ({ open }) => {
  const page = await open('staff');
  const wanted = '/bookings?status=confirmed';
  await page.goto(wanted);
  await fillSignIn(page, { ...demoUser('ceo'), password: 'wrong' });
  await expect(page.getByText('the password is wrong')).toBeVisible();
  await expect(page.getByLabel('E-mail address')).toHaveValue('ceo@demo.example');
  await fillSignIn(page, demoUser('ceo'));
  await expect(page).toHaveURL(wanted);
  expect(await page.evaluate(() => document.cookie + JSON.stringify(localStorage))).toBe('{}');

  await press(page, 'Sign out');
  await expect(page).toHaveURL(/sign-in/);
  await page.goto('/sign-in?next=//elsewhere.example');
  await fillSignIn(page, demoUser('ceo'));
  await expect(page).toHaveURL('/');
});

test('someone in the wrong app is sent to theirs, and the apps keep separate sessions', async ({ open }) => {
  const page = await open('staff');
  await page.goto('/');
  await fillSignIn(page, demoUser('agent.malabar'));
  await expect(page.getByText('Your account is for the agent portal')).toBeVisible();
  await fillSignIn(page, demoUser('agent.malabar'));
  await expect(page).toHaveURL(`${urlOf('agent')}/`);

  await page.goto(urlOf('staff'));
  await fillSignIn(page, demoUser('cashier'));
  await expect(page).toHaveURL('/');
  await page.goto(urlOf('agent'));
  await expect(heading(page, 'Welcome, Shafeeq Koya')).toBeVisible();
});

test('the gate refreshes a session, and one that has ended comes back to the same page', async ({
  agency,
  signIn,
}) => {
  const user = await agency.staff('Cashier');
  const page = await signIn(user);
  const context = page.context();
  const read = async () => {
    const [cookie] = await context.cookies();
    return {
      cookie,
      session: JSON.parse(Buffer.from(cookie.value.replace('base64-', ''), 'base64url').toString()),
    };
  };
  const { cookie, session } = await read();
  await page.goto('about:blank');
  await context.addCookies([
    {
      ...cookie,
      value: `base64-${Buffer.from(JSON.stringify({ ...session, expires_at: 1 })).toString('base64url')}`,
    },
  ]);
  expect((await page.request.get('/receipts', { maxRedirects: 0 })).status()).toBe(200);
  expect((await read()).session.refresh_token).not.toBe(session.refresh_token);

  await identity.endSessionsOf(agency.system, user.membershipId);
  await page.goto('/receipts?status=pending');
  await expect(page.getByText('Your session has ended')).toBeVisible();
  await fillSignIn(page, user);
  await expect(page).toHaveURL('/receipts?status=pending');
});

test('a magic link survives a mail scanner and works once, without JavaScript', async ({ agency, open }) => {
  const { email } = await agency.staff('Cashier');
  const page = await open('staff', NO_SCRIPT);
  await page.goto('/receipts');
  await follow(page, 'E-mail me a sign-in link');
  await fill(page, { 'E-mail address': email });
  await mailbox().urlFrom(email, () => press(page, 'Send the link'));
  const url = await mailbox().urlFrom(email, () => press(page, 'Send it again'));

  await (await open('staff')).goto(url);
  const other = await open('staff', NO_SCRIPT);
  await other.goto(url);
  await press(other, 'Sign in');
  await expect(other).toHaveURL('/receipts');
  await page.goto(url);
  await press(page, 'Sign in');
  await expect(page.getByText('This link has been used')).toBeVisible();
  await follow(page, 'Ask for a new link');
  await expect(page).toHaveURL('/auth/link');
});

test('a forgotten password is reset, with a meter, and a common one is refused', async ({
  agency,
  open,
  signIn,
}) => {
  const user = await agency.staff('Cashier');
  const page = await open('staff');
  await page.goto('/');
  await follow(page, 'Forgot your password?');
  await fill(page, { 'E-mail address': user.email });
  await openMailedLink(page, user.email, () => press(page, 'Send the link'));
  await press(page, 'Continue');
  await expect(heading(page, 'Choose a password')).toBeVisible();
  await page.goto('/bookings');
  await page.waitForLoadState('networkidle');
  await fill(page, { 'New password': 'password123' });
  await expect(page.getByRole('status')).toHaveText('Strength: Not good enough yet');
  await press(page, 'Save the password');
  await expect(page.getByText('This is too common')).toBeVisible();
  await expectSoundPage(page);
  await fill(page, { 'New password': NEW_PASSWORD });
  await expect(page.getByRole('status')).toHaveText('Strength: Strong');
  await mailbox().mailFrom(user.email, () => choosePassword(page), /password has been set/);
  await expect(page).toHaveURL('/bookings');
  await signIn({ ...user, password: NEW_PASSWORD });
});

test('a person changes their phone, password and address, and ends another session', async ({
  agency,
  signIn,
}) => {
  const user = await agency.staff('Cashier');
  const page = await signIn(user);
  const [phone, email] = [newMobile(), newEmail()];
  await sql(
    'manzil',
    "UPDATE sign_in_sessions SET proved_at = now() - interval '1 hour' WHERE user_id = $1",
    user.user.id,
  );
  await follow(page, 'Security');
  await press(page, 'Change phone');
  await fill(page.getByRole('dialog', { name: 'Confirm that it is you' }), { Password: PASSWORD });
  await press(page, 'Continue');
  await answer(page, 'Save', { Phone: phone });

  const other = await signIn({ ...user, email: `0${phone.slice(0, 5)} ${phone.slice(5)}` }, NO_SCRIPT);
  await page.reload();
  await press(card(page, 'Where you are signed in'), 'End');
  await expect(page.getByText('That session has ended')).toBeVisible();
  await other.reload();
  await expect(other).toHaveURL(/sign-in/);

  await press(page, 'Change password');
  await answer(page, 'Change password', { 'Current password': PASSWORD, 'New password': NEW_PASSWORD });

  await press(page, 'Change e-mail address');
  await fill(page, { 'New e-mail address': email });
  await fill(page, { Code: await mailbox().codeFrom(email, () => press(page, 'Send the code')) });
  await openMailedLink(page, user.email, () => answer(page, 'Continue'));
  await press(page, 'Confirm the change');
  await expect(page.getByText('Your address has changed')).toBeVisible();
  await signIn({ ...user, email, password: NEW_PASSWORD });
});

test('someone in two agencies picks one after signing in', async ({ agency, open }) => {
  const user = await agency.staff('Cashier');
  await identity.addMember(await agency.another('Second Tours'), {
    user: user.user,
    name: 'Sana',
    access: { roles: ['Cashier'] },
  });
  const page = await open('staff');
  await page.goto('/receipts');
  await fillSignIn(page, user);
  await press(page, 'Second Tours');
  await expect(page).toHaveURL('/receipts');
  await expect(page.getByRole('link', { name: 'Second Tours' })).toBeVisible();

  const tab = await page.context().newPage();
  await tab.goto('/invoices');
  await tab.waitForLoadState('networkidle');
  await page.getByLabel('Agency').selectOption('Test Tours');
  await expect(tab.getByRole('link', { name: 'Test Tours' })).toBeVisible();
});

test('Google sign-in leads to Google, and its callback signs in only the browser that left', async ({
  agency,
  open,
}) => {
  const user = await agency.staff('Cashier');
  const page = await open('staff');
  await page.goto('/receipts');
  await expect(page.getByRole('link', { name: 'Microsoft' })).toHaveCount(0);

  // The redirects are read one at a time, so that nothing is sent to Google.
  const hop = async (url) => (await page.request.get(url, { maxRedirects: 0 })).headers().location;
  async function leaveAndReturn() {
    const google = new URL(
      await hop(
        await hop(await page.getByRole('link', { name: 'Continue with Google' }).getAttribute('href')),
      ),
    );
    expect([google.host, google.searchParams.get('client_id')]).toEqual([
      'accounts.google.com',
      'invented-client',
    ]);
    // What the auth server records once Google has vouched for someone.
    const [{ code, back }] = await sql(
      'manzil_auth',
      'UPDATE auth.flow_state SET user_id = $2, auth_code_issued_at = now() WHERE id = $1 RETURNING auth_code AS code, referrer AS back',
      google.searchParams.get('state'),
      user.user.id,
    );
    return `${back}&code=${code}`;
  }
  const callback = await leaveAndReturn();
  const stranger = await open('staff');
  await stranger.goto(callback);
  await expect(stranger.getByText('That sign-in did not finish')).toBeVisible();
  await page.goto(callback);
  await expect(page).toHaveURL('/receipts');
  await follow(page, 'Security');
  await expect(card(page, 'Where you are signed in')).toContainText('with Google or Microsoft');
});
