import { existsSync } from 'node:fs';
import { workflows } from '@manzil/core';
import { counted } from '@manzil/rules';
import { openServices } from '../backend.ts';
import { CommandError } from '../command-error.ts';
import type { Installation } from '../installation.ts';
import { loadSecrets, newSecret, secretsFile, writePrivateFile } from '../secrets.ts';

export function addKey({ env, dataDir }: Installation): void {
  if (env.MANZIL_DATA_KEYS)
    throw new CommandError(
      'The keys come from MANZIL_DATA_KEYS. Put a new one at the front of that setting.',
    );
  const file = secretsFile(dataDir);
  if (!existsSync(file)) throw new CommandError(`There is no installation in ${dataDir}.`);
  const secrets = loadSecrets(dataDir);
  const name = `k${Math.max(0, ...[...secrets.dataKeys.matchAll(/\bk(\d+):/g)].map(([, number]) => Number(number))) + 1}`;
  writePrivateFile(file, { ...secrets, dataKeys: `${name}:${newSecret()},${secrets.dataKeys}` });
  console.log(
    `Added the key ${name} to ${file}.\nRestart Manzil, so that it knows the key, and then run: manzil keys reseal`,
  );
}

export async function reseal(installation: Installation): Promise<void> {
  await using stack = new AsyncDisposableStack();
  const services = await openServices(stack, installation);
  const count = await workflows.resealEverything(services);
  console.log(
    `Encrypted ${counted(count, 'value')} again. Everything now uses the key ${services.vault.currentKey}; older keys are needed only for older backups.`,
  );
}
