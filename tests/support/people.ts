import { randomBytes, randomInt } from 'node:crypto';
import { identity } from '@manzil/core';

export const PASSWORD = 'a password for tests';

export const NEW_PASSWORD = 'lantern orchard gravel';

export const newEmail = () => `${randomBytes(8).toString('hex')}@test.example`;

export const newMobile = () => `9${randomInt(100_000_000, 999_999_999)}`;

export const INDIAN_AGENCY = {
  name: 'Test Tours',
  country: 'IND',
  currency: 'INR',
  locale: 'en-IN',
  timeZone: 'Asia/Kolkata',
  tax: { regime: 'india', stateCode: '27' },
  taxNumber: '27ZZZFZ9999Z1ZD',
};

export const BRITISH_AGENCY = {
  name: 'Test Tours UK',
  country: 'GBR',
  currency: 'GBP',
  locale: 'en-GB',
  timeZone: 'Europe/London',
  tax: { regime: 'simple', name: 'VAT', rateBps: 2000, yearStartMonth: 1 },
};

/** Makes an account on the real auth server and a membership for it. */
export async function enrol(registrar, system, name, access) {
  const user = await registrar.register(newEmail(), PASSWORD);
  const { id } = await identity.addMember(system, { user, name, access });
  return { user, email: user.email, membershipId: id };
}
