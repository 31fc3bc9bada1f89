import { NEW_PASSWORD } from '../../support/people.ts';
import { expect, fill, mailbox, press } from './fixtures.ts';

export const heading = (page, name) => page.getByRole('heading', { level: 1, name });

/** Opens the link in the mail that `cause` sends. */
export async function openMailedLink(page, email, cause) {
  const url = await mailbox().urlFrom(email, cause);
  await page.goto(url);
  return url;
}

export async function choosePassword(page) {
  await expect(heading(page, 'Choose a password')).toBeVisible();
  await fill(page, { 'New password': NEW_PASSWORD });
  await press(page, 'Save the password');
}

/** From the invitation's own page to being signed in. */
export async function acceptInvitation(page, email) {
  await openMailedLink(page, email, () => press(page, 'Accept the invitation'));
  await press(page, 'Confirm my address');
  await choosePassword(page);
}
