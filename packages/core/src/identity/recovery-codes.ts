import { randomInt } from 'node:crypto';
import type { Transaction } from '@manzil/db';
import type { Vault } from '../kernel/index.ts';

/** Without the letters and digits that look alike. Twelve of these are about 59 bits. */
const ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';
const LENGTH = 12;
const COUNT = 10;

function hashOf(vault: Vault, userId: string, code: string): string {
  return vault.hash(code, `recovery:${userId}`);
}

/** Earlier ones stop working. Returns them in groups of four, for writing down. */
export async function replaceRecoveryCodes(db: Transaction, vault: Vault, userId: string): Promise<string[]> {
  const codes = Array.from({ length: COUNT }, () =>
    Array.from({ length: LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join(''),
  );
  await db.recoveryCode.deleteMany({ where: { userId } });
  await db.recoveryCode.createMany({
    data: codes.map((code) => ({ userId, hash: hashOf(vault, userId, code) })),
  });
  return codes.map((code) => code.replace(/(.{4})(?=.)/g, '$1-'));
}

export async function spendRecoveryCode(
  db: Transaction,
  vault: Vault,
  userId: string,
  code: string,
): Promise<boolean> {
  return (
    (await db.recoveryCode.deleteMany({ where: { userId, hash: hashOf(vault, userId, code) } })).count > 0
  );
}
