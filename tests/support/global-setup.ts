import { loadSecrets, startBackend } from '@manzil/cli';
import { scratchInstallation } from './installation.ts';

/** One real PostgreSQL, auth server and mailbox for the whole run. */
export default async function setUp({ provide }) {
  await using stack = new AsyncDisposableStack();
  const installation = await scratchInstallation(stack, { MANZIL_LOG_LEVEL: 'silent' });
  const connections = await startBackend(stack, installation);
  const { postgresPassword } = loadSecrets(installation.dataDir);
  provide('backend', {
    ...connections,
    mailboxUrl: `http://127.0.0.1:${installation.ports.mailbox}`,
    superuserUrl: `postgresql://postgres:${postgresPassword}@127.0.0.1:${installation.ports.postgres}/manzil`,
  });
  const running = stack.move();
  return () => running.disposeAsync();
}
