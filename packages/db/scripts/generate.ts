import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { SCHEMA_DIR } from '../src/folders.ts';

const prismaCli = createRequire(import.meta.url).resolve('prisma/build/index.js');

execFileSync(process.execPath, [prismaCli, process.argv[2] ?? 'generate', '--schema', SCHEMA_DIR], {
  stdio: 'inherit',
  // Prisma tries to download its native schema engine unless this names an executable. It never runs it.
  env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
});
