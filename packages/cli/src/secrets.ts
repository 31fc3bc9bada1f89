import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CommandError } from './command-error.ts';

const NAMES = [
  'postgresPassword',
  'ownerPassword',
  'appPassword',
  'authPassword',
  'jwtSecret',
  'publishableKey',
  'lookupKey',
] as const;

export type Secrets = Record<(typeof NAMES)[number] | 'dataKeys', string>;

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** For its owner only, and either whole or absent. */
export function writePrivateFile(file: string, content: object): void {
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, `${JSON.stringify(content, null, 2)}\n`, { mode: 0o600, flush: true });
  renameSync(draft, file);
}

export function secretsFile(dataDir: string): string {
  return path.join(dataDir, 'secrets.json');
}

/** Generates the secrets on the first run. */
export function loadSecrets(dataDir: string): Secrets {
  const file = secretsFile(dataDir);
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  if (existsSync(path.join(dataDir, 'postgres'))) {
    throw new CommandError(
      `${file} is missing. Restore it: the database beside it cannot be opened without it.`,
    );
  }

  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const secrets = {
    ...Object.fromEntries(NAMES.map((name) => [name, newSecret()])),
    dataKeys: `k1:${newSecret()}`,
  } as Secrets;
  writePrivateFile(file, secrets);
  return secrets;
}
