// Installs the dependencies if they are missing or out of date. It is plain JavaScript because it
// runs first, on whatever Node the machine has.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.manzil-installed';
const GENERATED_CLIENT = 'packages/db/src/generated/client.ts';

const schemaFiles = readdirSync('prisma/schema').map((file) => `prisma/schema/${file}`);
const hash = createHash('sha256').update(process.cwd());
for (const file of ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', ...schemaFiles]) {
  hash.update(readFileSync(file));
}
const wanted = hash.digest('hex');

if (!existsSync(STAMP) || !existsSync(GENERATED_CLIENT) || readFileSync(STAMP, 'utf8') !== wanted) {
  console.log('Installing dependencies…');
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
  const options = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'];
  const { status } = spawnSync('npx', ['--yes', packageManager, 'install', ...options], { stdio: 'inherit' });
  if (status !== 0) {
    console.error('The dependencies could not be installed. Check the connection to the npm registry.');
    process.exit(1);
  }
  writeFileSync(STAMP, wanted);
}
