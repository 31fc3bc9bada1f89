import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
} from '@prisma/driver-adapter-utils';
import { type DiffTarget, SchemaEngine } from '@prisma/schema-engine-wasm';
import { SCHEMA_DIR, SNAPSHOT_FILE } from '../src/folders.ts';

export function currentSchema(): string {
  const files = readdirSync(SCHEMA_DIR).toSorted();
  return files.map((file) => readFileSync(path.join(SCHEMA_DIR, file), 'utf8')).join('\n');
}

/** The engine asks a server for its version when it starts. Comparing two schemas needs nothing more. */
const offlineDatabase: SqlDriverAdapter = {
  provider: 'postgres',
  adapterName: 'offline',
  queryRaw: async () => ({
    columnNames: ['exists', 'version', 'numeric_version'],
    columnTypes: [ColumnTypeEnum.Boolean, ColumnTypeEnum.Text, ColumnTypeEnum.Int32],
    rows: [[true, 'PostgreSQL 15.0', 150_000]],
  }),
  executeRaw: async () => 0,
  executeScript: async () => {},
  startTransaction: () => Promise.reject(new Error('Comparing schemas needs no transaction.')),
  dispose: async () => {},
};

function target(content: string): DiffTarget {
  return { tag: 'schemaDatamodel', files: [{ path: 'schema.prisma', content }] };
}

/** The SQL that takes the last migrated schema to the current one. */
export async function pendingSql(): Promise<string> {
  const schema = currentSchema();
  const connect = async (): Promise<SqlDriverAdapter> => offlineDatabase;
  const adapter = bindMigrationAwareSqlAdapterFactory({
    ...offlineDatabase,
    connect,
    connectToShadowDb: connect,
  });
  const engine = await SchemaEngine.new({ datamodels: [['schema.prisma', schema]] }, () => {}, adapter);
  const { stdout } = await engine.diff({
    from: existsSync(SNAPSHOT_FILE) ? target(readFileSync(SNAPSHOT_FILE, 'utf8')) : { tag: 'empty' },
    to: target(schema),
    script: true,
    exitCode: null,
    filters: { externalTables: [], externalEnums: [] },
  });
  return stdout ?? '';
}
