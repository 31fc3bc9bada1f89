import { existsSync } from 'node:fs';
import { closeServices, createServices, installJobQueue, isHealthy, type Services } from '@manzil/core';
import { ensureAppLogin, migrate } from '@manzil/db/migrate';
import { parseSettings } from '@manzil/settings';
import getPort from 'get-port';
import { CommandError } from './command-error.ts';
import { type Connections, planConnections } from './connections.ts';
import { discardUnfinishedDemo } from './demo/demo-file.ts';
import { ensureDatabase } from './embedded/databases.ts';
import { type EmbeddedPostgres, openPostgres } from './embedded/postgres.ts';
import type { Installation } from './installation.ts';
import { requireFreePort } from './ports.ts';
import { loadSecrets, type Secrets, secretsFile } from './secrets.ts';

async function postgresIfNeeded(
  stack: AsyncDisposableStack,
  installation: Installation,
  secrets: Secrets,
  port: number,
): Promise<EmbeddedPostgres | undefined> {
  if (installation.externalDatabaseUrl && !installation.embeddedAuth) return undefined;
  const postgres = await openPostgres(installation.dataDir, port, secrets.postgresPassword);
  stack.defer(() => postgres.release());
  return postgres;
}

/** Starts everything beneath the apps, migrated and ready. Disposing of the stack stops it, in reverse order. */
export async function startBackend(
  stack: AsyncDisposableStack,
  installation: Installation,
): Promise<Connections> {
  const { dataDir, ports } = installation;
  const secrets = loadSecrets(dataDir);
  const postgres = await postgresIfNeeded(stack, installation, secrets, ports.postgres);
  if (postgres) {
    if (!(await postgres.claimForServing()))
      throw new CommandError(`Manzil is already running on ${dataDir}.`);
    await discardUnfinishedDemo(dataDir, postgres);
    if (!installation.externalDatabaseUrl) await ensureDatabase(postgres, 'manzil', secrets.ownerPassword);
    if (installation.embeddedAuth) await ensureDatabase(postgres, 'manzil_auth', secrets.authPassword);
  }

  const connections = planConnections(installation, secrets, postgres);
  const { ownerUrl, appLogin, auth } = connections;
  parseSettings(connections.env);
  await migrate(ownerUrl);
  await installJobQueue(ownerUrl);
  if (appLogin) await ensureAppLogin(ownerUrl, appLogin.name, appLogin.password);

  // These are loaded here, so that the commands which only read the books need not pay for them.
  if (installation.embeddedMail) {
    await requireFreePort(ports.mailbox, 'the local mailbox');
    await requireFreePort(ports.smtp, 'the local mailbox');
    const { startMailbox } = await import('./embedded/mailbox.ts');
    stack.adopt(await startMailbox(dataDir, ports), (mailbox) => mailbox.stop());
  }
  if (auth) {
    await requireFreePort(ports.auth, 'the auth server');
    const { startAuthServer } = await import('./embedded/auth-server.ts');
    stack.adopt(await startAuthServer(auth), (server) => server.stop());
  }
  return connections;
}

/** For commands that work on an existing installation, whether or not it is running. */
export async function openServices(
  stack: AsyncDisposableStack,
  installation: Installation,
): Promise<Services> {
  let { env } = installation;
  if (!env.MANZIL_APP_DATABASE_URL || !env.MANZIL_DATA_KEYS) {
    if (!existsSync(secretsFile(installation.dataDir))) {
      throw new CommandError(
        `There is no installation in ${installation.dataDir}. Run npm start first, or set MANZIL_DATA_DIR.`,
      );
    }
    const secrets = loadSecrets(installation.dataDir);
    const port = await getPort({ port: installation.ports.postgres, host: '127.0.0.1' });
    env = planConnections(
      installation,
      secrets,
      await postgresIfNeeded(stack, installation, secrets, port),
    ).env;
  }
  const services = stack.adopt(createServices(parseSettings(env)), closeServices);
  if (!(await isHealthy(services)))
    throw new CommandError('The database does not answer. The line above has the cause.');
  return services;
}
