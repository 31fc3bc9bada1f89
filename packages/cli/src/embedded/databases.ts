import { ensureLogin } from '@manzil/db/migrate';
import pg from 'pg';
import type { EmbeddedPostgres } from './postgres.ts';

/** The books and the sign-ins each have a database and an owner. Neither owner is a superuser. */
const OWNERS = { manzil: 'manzil_owner', manzil_auth: 'manzil_auth' } as const;

export type DatabaseName = keyof typeof OWNERS;

export function ownerUrl(postgres: { port: number }, database: DatabaseName, password: string): string {
  return `postgresql://${OWNERS[database]}:${password}@127.0.0.1:${postgres.port}/${database}`;
}

export async function ensureDatabase(
  { admin }: EmbeddedPostgres,
  database: DatabaseName,
  password: string,
): Promise<void> {
  const existing = await admin.query('SELECT FROM pg_database WHERE datname = $1', [database]);
  if (existing.rowCount) return;
  const owner = pg.escapeIdentifier(OWNERS[database]);
  await ensureLogin(admin, OWNERS[database], password);
  if (database === 'manzil') await admin.query(`ALTER ROLE ${owner} CREATEROLE`);
  await admin.query(`CREATE DATABASE ${pg.escapeIdentifier(database)} OWNER ${owner}`);
}

export async function dropDatabases({ admin }: EmbeddedPostgres): Promise<void> {
  for (const database of Object.keys(OWNERS)) {
    await admin.query(`DROP DATABASE IF EXISTS ${pg.escapeIdentifier(database)} WITH (FORCE)`);
  }
}
