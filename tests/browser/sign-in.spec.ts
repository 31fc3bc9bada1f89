import { demoUser, expect, fillSignIn, follow, press, test, urlOf } from './support/fixtures.ts';

test('signing in returns to the page that was wanted, and signing out locks it again', async ({ page }) => {
  const wanted = `${urlOf('staff')}/bookings?status=confirmed`;
  await page.goto(wanted);
  await fillSignIn(page, { ...demoUser('ceo'), password: 'wrong' });
  await expect(page.getByText('the password is wrong')).toBeVisible();
  await expect(page.getByLabel('E-mail address')).toHaveValue('ceo@demo.example');
  await fillSignIn(page, demoUser('ceo'));
  await expect(page).toHaveURL(wanted);
  expect(await page.evaluate(() => document.cookie + JSON.stringify(localStorage))).toBe('{}');

  await press(page, 'Sign out');
  await expect(page).toHaveURL(/sign-in/);
  await page.goto(wanted);
  await expect(page).toHaveURL(/sign-in/);
});

test('someone in the wrong app is led to theirs, and the apps keep separate sessions', async ({ page }) => {
  await page.goto(urlOf('staff'));
  await fillSignIn(page, demoUser('agent.malabar'));
  await follow(page, 'Go there');
  await expect(page.getByRole('heading', { name: 'Agent portal' })).toBeVisible();
  await fillSignIn(page, demoUser('agent.malabar'));
  await expect(page).toHaveURL(`${urlOf('agent')}/`);

  await page.goto(urlOf('staff'));
  await fillSignIn(page, demoUser('cashier'));
  await expect(page).toHaveURL(`${urlOf('staff')}/`);
  await page.goto(urlOf('agent'));
  await expect(page.getByRole('heading', { name: 'Welcome, Shafeeq Koya' })).toBeVisible();
});

test('the sign-in form works without JavaScript', async ({ signIn }) => {
  const page = await signIn(demoUser('customer.booked'), { javaScriptEnabled: false });
  await expect(page.getByRole('heading', { name: 'My trips' })).toBeVisible();
});
