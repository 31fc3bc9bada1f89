import path from 'node:path';

const PRISMA_DIR = path.resolve(import.meta.dirname, '../../../prisma');

export const SCHEMA_DIR = path.join(PRISMA_DIR, 'schema');
export const MIGRATIONS_DIR = path.join(PRISMA_DIR, 'migrations');

/** The schema as the migrations leave it, which the next migration is worked out from. */
export const SNAPSHOT_FILE = path.join(MIGRATIONS_DIR, 'snapshot.prisma.txt');
