import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { MIGRATIONS_DIR, SNAPSHOT_FILE } from '../src/folders.ts';
import { currentSchema, pendingSql } from './schema-diff.ts';

const name = process.argv[2];
if (!name || !/^[a-z0-9_]+$/.test(name)) {
  console.error('Name the migration in lower case, such as: pnpm migration add_suppliers');
  process.exit(2);
}

const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
const file = path.join(MIGRATIONS_DIR, `${stamp}_${name}`, 'migration.sql');
const sql = await pendingSql();
mkdirSync(path.dirname(file), { recursive: true });
writeFileSync(file, sql);
writeFileSync(SNAPSHOT_FILE, currentSchema());
console.log(`Wrote ${file}\nFor each new agency table, add: CALL manzil.protect('<table>');`);
