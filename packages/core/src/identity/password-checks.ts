import { scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import type { Services } from '../kernel/index.ts';
import { asPerson, findUser } from './person.ts';

// The auth server lets anyone with a token or a mailed link change a password, whatever Manzil has refused
// them. So Manzil keeps a check on the passwords that were set through it, and accepts no other.

const derive = promisify<string, string, number, Buffer>(scrypt);

/** Short, because it only has to catch a password that the auth server has already accepted. */
const CHECK_BYTES = 6;

/** It is keyed, so the database alone gives no way to try passwords. */
async function checkOf({ vault }: Services, userId: string, password: string): Promise<string> {
  return (await derive(vault.hash(password, `password:${userId}`), userId, CHECK_BYTES)).toString(
    'base64url',
  );
}

async function save(services: Services, id: string, passwordChecks: string[]): Promise<void> {
  await asPerson(services, id, (db) => db.user.updateMany({ where: { id }, data: { passwordChecks } }));
}

export async function couldBePasswordOf(
  services: Services,
  userId: string,
  password: string,
): Promise<boolean> {
  const known = (await findUser(services, userId))?.passwordChecks ?? [];
  return known.length === 0 || known.includes(await checkOf(services, userId, password));
}

/** An account that was brought in with its password, as the demo's are, is taken on trust the first time. */
export async function wasSetThroughManzil(
  services: Services,
  userId: string,
  password: string,
): Promise<boolean> {
  const known = (await findUser(services, userId))?.passwordChecks ?? [];
  const check = await checkOf(services, userId, password);
  if (known.length === 0) await save(services, userId, [check]);
  return known.length === 0 || known.includes(check);
}

/** Both passwords pass while `change` runs, so that being cut off either side of it shuts nobody out. */
export async function whileChangingPassword(
  services: Services,
  userId: string,
  password: string,
  change: () => Promise<void>,
): Promise<void> {
  const known = (await findUser(services, userId))?.passwordChecks ?? [];
  const check = await checkOf(services, userId, password);
  if (known.length > 0) await save(services, userId, [...known.slice(-4), check]);
  await change();
  await save(services, userId, [check]);
}
