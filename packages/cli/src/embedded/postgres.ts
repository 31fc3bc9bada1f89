import { spawn, spawnSync } from 'node:child_process';
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { CommandError } from '../command-error.ts';
import { requireFreePort } from '../ports.ts';
import { postgresRunner, removeLastCopy } from './postgres-runner.ts';

export interface EmbeddedPostgres {
  port: number;
  /** A superuser's connection, for making roles and databases only. */
  admin: pg.Client;
  /** False if another `manzil start` is serving this data folder. */
  claimForServing(): Promise<boolean>;
  /** Stops the server, unless another command is still using it. */
  release(): Promise<void>;
}

const IN_USE_LOCK = 1;
const SERVING_LOCK = 2;
const POLL_MS = 100;
const PATIENCE_MS = 120_000;

/** Builds the cluster beside its final place, so that an interrupted first run leaves no half-made one. */
function createCluster(clusterDir: string, password: string): void {
  const draft = `${clusterDir}-draft`;
  rmSync(draft, { recursive: true, force: true });
  const runner = postgresRunner(path.join(draft, 'cluster'));
  try {
    writeFileSync(path.join(draft, 'password'), password, { mode: 0o600 });
    runner.share(draft);
    runner.share(path.join(draft, 'password'));
    const result = spawnSync(
      runner.program('initdb'),
      [
        `--pgdata=${runner.clusterPath}`,
        `--pwfile=${runner.clusterPath}/../password`,
        '--username=postgres',
        '--auth=scram-sha-256',
        '--encoding=UTF8',
        '--locale-provider=builtin',
        '--builtin-locale=C.UTF-8',
      ],
      runner.options,
    );
    if (result.status !== 0)
      throw new CommandError(`The database could not be created.\n${result.error ?? result.stderr}`);
    renameSync(path.join(draft, 'cluster'), clusterDir);
  } finally {
    rmSync(draft, { recursive: true, force: true });
    runner.cleanUp();
  }
}

function readPidFile(clusterDir: string): { pid: number; port: number } | undefined {
  try {
    const lines = readFileSync(path.join(clusterDir, 'postmaster.pid'), 'utf8').split('\n');
    return lines[3] ? { pid: Number(lines[0]), port: Number(lines[3]) } : undefined;
  } catch {
    return undefined;
  }
}

/** Connects to the server that the cluster's pid file names. The password proves that it is this installation's. */
async function attach(
  clusterDir: string,
  password: string,
): Promise<{ admin: pg.Client; pid: number; port: number } | undefined> {
  const running = readPidFile(clusterDir);
  if (!running) return undefined;
  const address = { host: '127.0.0.1', port: running.port, connectionTimeoutMillis: 3000 };
  const admin = new pg.Client({ ...address, user: 'postgres', database: 'postgres', password });
  // A lost connection is reported by the next query, and must not end the process.
  admin.on('error', () => {});
  try {
    await admin.connect();
    return { ...running, admin };
  } catch {
    return undefined;
  }
}

function launch(
  clusterDir: string,
  port: number,
  logFile: string,
): { hasExited(): boolean; cleanUp(): void } {
  const runner = postgresRunner(clusterDir);
  const settings = {
    port,
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    // A failed statement and its details can hold personal data.
    log_min_error_statement: 'panic',
    log_error_verbosity: 'terse',
  };
  const args = [
    '-D',
    runner.clusterPath,
    ...Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]),
  ];
  mkdirSync(path.dirname(logFile), { recursive: true });
  const log = openSync(logFile, 'a', 0o600);
  // In a process group of its own, Ctrl-C does not reach it before the apps have stopped.
  const server = spawn(runner.program('postgres'), args, {
    ...runner.options,
    detached: true,
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  server.unref();
  return { hasExited: () => server.exitCode !== null || server.signalCode !== null, cleanUp: runner.cleanUp };
}

/** Starts the data folder's PostgreSQL on `port`, or joins it wherever it is already running. */
export async function openPostgres(
  dataDir: string,
  port: number,
  password: string,
): Promise<EmbeddedPostgres> {
  const clusterDir = path.join(dataDir, 'postgres');
  const logFile = path.join(dataDir, 'logs', 'postgres.log');
  if (!existsSync(clusterDir)) createCluster(clusterDir, password);

  let server = await attach(clusterDir, password);
  if (!server) await requireFreePort(port, 'the database');
  const launched = server ? undefined : launch(clusterDir, port, logFile);
  // If ours exits at once, another command may have won the race to start it, so keep trying for a moment.
  for (let waited = 0; !server; waited += POLL_MS) {
    if (waited > (launched?.hasExited() ? 3000 : PATIENCE_MS)) {
      launched?.cleanUp();
      throw new CommandError(`The database did not start. See ${logFile}`);
    }
    await sleep(POLL_MS);
    server = await attach(clusterDir, password);
  }

  const { admin, pid } = server;
  await admin.query('SELECT pg_advisory_lock_shared($1)', [IN_USE_LOCK]);
  const tryLock = async (lock: number): Promise<boolean> =>
    (await admin.query('SELECT pg_try_advisory_lock($1) AS won', [lock])).rows[0].won;

  return {
    port: server.port,
    admin,
    claimForServing: () => tryLock(SERVING_LOCK),
    async release() {
      const isLastUser = await admin
        .query('SELECT pg_advisory_unlock_shared($1)', [IN_USE_LOCK])
        .then(() => tryLock(IN_USE_LOCK))
        .catch(() => false);
      await admin.end();
      // A server that lost the race to start left a copy that the cluster knows nothing of.
      if (launched?.hasExited()) launched.cleanUp();
      if (!isLastUser) return;
      process.kill(pid, 'SIGINT');
      for (let waited = 0; readPidFile(clusterDir) && waited < PATIENCE_MS; waited += POLL_MS)
        await sleep(POLL_MS);
      removeLastCopy(clusterDir);
    },
  };
}
