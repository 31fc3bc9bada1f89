import { randomBytes } from 'node:crypto';
import { closeServices, createServices, identity, listAgencies, write } from '@manzil/core';
import { ALL_PERMISSIONS } from '@manzil/rules';
import { parseSettings } from '@manzil/settings';
import type { Connections } from '../connections.ts';
import { openRegistrar } from '../embedded/auth-server.ts';
import type { Installation } from '../installation.ts';
import { whileMakingDemo } from './demo-file.ts';
import { playSeason } from './season.ts';
import { openStage } from './stage.ts';

/** Makes the demo agency through the real operations, unless the installation already has an agency. */
export async function ensureDemo({ dataDir }: Installation, { env, auth }: Connections): Promise<void> {
  if (!auth) return;
  await using stack = new AsyncDisposableStack();
  const services = stack.adopt(createServices(parseSettings(env)), closeServices);
  if ((await listAgencies(services)).length > 0) return;

  const registrar = stack.adopt(openRegistrar(auth), (opened) => opened.stop());
  const password = randomBytes(6)
    .toString('hex')
    .replace(/(.{4})(?=.)/g, '$1-');
  await whileMakingDemo(dataDir, async () => {
    const stage = await openStage(services, (email) => registrar.register(email, password));
    await playSeason(stage);

    const ceo = stage.as('CEO');
    const { key: apiKey } = await write(ceo, 'apiKeys.create', {}, (tx) =>
      identity.issueApiKey(tx, {
        membershipId: ceo.actor.id ?? '',
        name: 'Demo key',
        scope: ALL_PERMISSIONS,
      }),
    );
    return { password, apiKey, users: stage.users };
  });
}
