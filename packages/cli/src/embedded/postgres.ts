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
import { lock } from 'proper-lockfile';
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
const ABANDONED_LOCK_MS = 20_000;

interface Server {
  admin: pg.Client;
  pid: number;
  port: number;
}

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
async function attach(clusterDir: string, password: string): Promise<Server | undefined> {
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

/**
 * Commands start, join and stop the server one at a time. Otherwise one could find its port taken by
 * the other's server, or join a server that is about to be stopped.
 */
async function inTurn<Result>(dataDir: string, work: () => Promise<Result>): Promise<Result> {
  const unlock = await lock(dataDir, {
    lockfilePath: path.join(dataDir, 'postgres.lock'),
    stale: ABANDONED_LOCK_MS,
    retries: { retries: PATIENCE_MS / POLL_MS, factor: 1, minTimeout: POLL_MS },
    // A slow first run can outlast the lock. That only loses the ordering, and must not end the process.
    onCompromised: () => {},
  });
  try {
    return await work();
  } finally {
    await unlock().catch(() => {});
  }
}

async function startServer(dataDir: string, port: number, password: string): Promise<Server> {
  const clusterDir = path.join(dataDir, 'postgres');
  const logFile = path.join(dataDir, 'logs', 'postgres.log');
  if (!existsSync(clusterDir)) createCluster(clusterDir, password);
  await requireFreePort(port, 'the database');
  const launched = launch(clusterDir, port, logFile);
  for (let waited = 0; waited < PATIENCE_MS && !launched.hasExited(); waited += POLL_MS) {
    await sleep(POLL_MS);
    const server = await attach(clusterDir, password);
    if (server) return server;
  }
  launched.cleanUp();
  throw new CommandError(`The database did not start. See ${logFile}`);
}

/** Starts the data folder's PostgreSQL on `port`, or joins it wherever it is already running. */
export async function openPostgres(
  dataDir: string,
  port: number,
  password: string,
): Promise<EmbeddedPostgres> {
  const clusterDir = path.join(dataDir, 'postgres');
  const { admin, ...server } = await inTurn(dataDir, async () => {
    const joined = (await attach(clusterDir, password)) ?? (await startServer(dataDir, port, password));
    await joined.admin.query('SELECT pg_advisory_lock_shared($1)', [IN_USE_LOCK]);
    return joined;
  });
  const tryLock = async (id: number): Promise<boolean> =>
    (await admin.query('SELECT pg_try_advisory_lock($1) AS won', [id])).rows[0].won;

  async function release(): Promise<void> {
    const isLastUser = await admin
      .query('SELECT pg_advisory_unlock_shared($1)', [IN_USE_LOCK])
      .then(() => tryLock(IN_USE_LOCK))
      .catch(() => false);
    await admin.end();
    if (!isLastUser) return;
    process.kill(server.pid, 'SIGINT');
    for (let waited = 0; readPidFile(clusterDir) && waited < PATIENCE_MS; waited += POLL_MS)
      await sleep(POLL_MS);
    removeLastCopy(clusterDir);
  }

  return {
    port: server.port,
    admin,
    claimForServing: () => tryLock(SERVING_LOCK),
    release: () => inTurn(dataDir, release),
  };
}
