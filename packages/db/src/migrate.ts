import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { MIGRATIONS_DIR } from './folders.ts';

export class MigrationError extends Error {}

interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

const MIGRATION_LOCK = 72_707_369;

// Prisma's own table, so that its tools can take over wherever its schema engine is available.
const HISTORY_TABLE = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

function readMigrations(): Migration[] {
  return readdirSync(MIGRATIONS_DIR, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .toSorted()
    .map((name) => {
      const sql = readFileSync(path.join(MIGRATIONS_DIR, name, 'migration.sql'), 'utf8').replaceAll(
        '\r\n',
        '\n',
      );
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

export async function withConnection<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  await client.connect();
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

async function pendingMigrations(client: pg.Client): Promise<Migration[]> {
  const known = readMigrations();
  const applied = await client.query<{ name: string; checksum: string }>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL',
  );
  for (const { name, checksum } of applied.rows) {
    if (!known.some((migration) => migration.name === name && migration.checksum === checksum)) {
      throw new MigrationError(
        `This database was written by another version of Manzil (migration ${name} differs). Nothing was changed.`,
      );
    }
  }
  return known.filter((migration) => !applied.rows.some((row) => row.name === migration.name));
}

/** Applies all that is pending in one transaction, as the database's owner. Returns the names applied. */
export function migrate(ownerUrl: string): Promise<string[]> {
  return withConnection(ownerUrl, async (client) => {
    await client.query('BEGIN');
    await client.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
    await client.query(HISTORY_TABLE);
    const pending = await pendingMigrations(client);
    for (const { name, sql, checksum } of pending) {
      await client.query(sql);
      await client.query(
        `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
         VALUES ($1, $2, $3, now(), 1)`,
        [randomUUID(), checksum, name],
      );
    }
    await client.query('COMMIT');
    return pending.map((migration) => migration.name);
  });
}

/** Makes a role that can sign in, or resets its password. */
export async function ensureLogin(client: pg.Client, name: string, password: string): Promise<void> {
  const existing = await client.query('SELECT FROM pg_roles WHERE rolname = $1', [name]);
  const verb = existing.rowCount ? 'ALTER' : 'CREATE';
  await client.query(
    `${verb} ROLE ${pg.escapeIdentifier(name)} LOGIN PASSWORD ${pg.escapeLiteral(password)}`,
  );
}

/** The role that apps connect as: it has the rights of `manzil_app` and nothing else. */
export function ensureAppLogin(ownerUrl: string, name: string, password: string): Promise<void> {
  return withConnection(ownerUrl, async (client) => {
    await ensureLogin(client, name, password);
    const role = pg.escapeIdentifier(name);
    await client.query(`GRANT manzil_app TO ${role}`);
    // Policies inflate the planner's cost estimates enough to set off compilation that never pays back.
    await client.query(`ALTER ROLE ${role} SET jit = off; ALTER ROLE ${role} SET timezone = 'UTC'`);
  });
}
