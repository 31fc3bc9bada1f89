import { createRequire } from 'node:module';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { closeServices, createServices, workflows } from '@manzil/core';
import { APP_NAMES, keysOf } from '@manzil/rules';
import { type AppName, appUrl, type Environment, parseSettings, type Settings } from '@manzil/settings';
import { startBackend } from '../backend.ts';
import { buildApps, NO_TELEMETRY } from '../build.ts';
import { type ChildPlan, supervise } from '../children.ts';
import { CommandError } from '../command-error.ts';
import type { Connections } from '../connections.ts';
import { type DemoFile, readDemoFile } from '../demo/demo-file.ts';
import { ensureDemo } from '../demo/ensure-demo.ts';
import { type Installation, PROJECT_DIR } from '../installation.ts';
import { requireFreePort } from '../ports.ts';
import { stopController, untilAborted } from '../stop-signal.ts';

const APPS = keysOf(APP_NAMES);
const READY_WITHIN_MS = 180_000;

async function step<Result>(
  label: string,
  signal: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const started = performance.now();
  process.stdout.write(`${label}… `);
  try {
    return await work();
  } finally {
    console.log(`${((performance.now() - started) / 1000).toFixed(1)} s`);
  }
}

function planChildren(installation: Installation, given: Environment, dev: boolean): ChildPlan[] {
  // Turbopack starts the first `node` that it finds, which must be able to read the preloaded TypeScript.
  const PATH = [path.dirname(process.execPath), given.PATH].filter(Boolean).join(path.delimiter);
  const env = { ...given, ...NO_TELEMETRY, PATH, NODE_ENV: dev ? 'development' : 'production' };
  const logFile = (name: string): string | undefined =>
    dev ? undefined : path.join(installation.dataDir, 'logs', `${name}.log`);
  const apps = APPS.map((app) => {
    const cwd = path.join(PROJECT_DIR, 'apps', app);
    const next = createRequire(path.join(cwd, 'package.json')).resolve('next/dist/bin/next');
    const args = [
      `--import=${import.meta.resolve('../note-peer.ts')}`,
      next,
      dev ? 'dev' : 'start',
      '--hostname',
      installation.host,
      '--port',
      String(installation.ports[app]),
    ];
    return { name: APP_NAMES[app], args, cwd, env, logFile: logFile(app) };
  });
  const worker = [
    ...(dev ? ['--watch', '--watch-preserve-output'] : []),
    path.join(import.meta.dirname, '../main.ts'),
    'worker',
  ];
  return [...apps, { name: 'worker', args: worker, cwd: PROJECT_DIR, env, logFile: logFile('worker') }];
}

async function untilHealthy({ host, ports }: Installation, app: AppName, signal: AbortSignal): Promise<void> {
  const address = host === '0.0.0.0' ? '127.0.0.1' : host;
  const url = `http://${address.includes(':') ? `[${address}]` : address}:${ports[app]}/api/health`;
  const deadline = Date.now() + READY_WITHIN_MS;
  while (
    !(await fetch(url, { signal }).then(
      (response) => response.ok,
      () => false,
    ))
  ) {
    if (Date.now() > deadline)
      throw new CommandError(`The ${APP_NAMES[app]} does not answer. Its log is in the data folder.`);
    await sleep(150, undefined, { signal });
  }
}

function describeDemo(demo: DemoFile): string[] {
  const width = Math.max(...demo.users.map((user) => user.email.length));
  return [
    `The demo agency is invented. Everyone's password is ${demo.password}`,
    '',
    ...demo.users.map(
      (user) => `  ${user.email.padEnd(width)}  ${APP_NAMES[user.app].padEnd(15)}  ${user.role}`,
    ),
    '',
  ];
}

async function describeSetUp(settings: Settings): Promise<string[]> {
  await using stack = new AsyncDisposableStack();
  const link = await workflows.renewSetUpLink(stack.adopt(createServices(settings), closeServices));
  return [
    ...(link
      ? ['Set up your own agency with this link. It works once, for a day.', '', `  ${link}`, '']
      : []),
    ...(settings.MANZIL_SMTP_URL
      ? []
      : ['No mail can be sent, so no invitations or codes. Set MANZIL_SMTP_URL.', '']),
  ];
}

async function announce(installation: Installation, connections: Connections): Promise<void> {
  const settings = parseSettings(connections.env);
  const demo = installation.wantsDemo ? readDemoFile(installation.dataDir) : undefined;
  const places = [
    ...APPS.map((app) => [APP_NAMES[app], appUrl(settings, app)]),
    ...(installation.embeddedMail
      ? [['local mailbox', `http://localhost:${installation.ports.mailbox}`]]
      : []),
    ['data and logs', installation.dataDir],
  ];
  const lines = places.map(([name = '', place]) => `  ${name.padEnd(15)}  ${place}`);
  console.log(
    [
      '',
      ...(demo ? describeDemo(demo) : []),
      ...lines,
      '',
      ...(await describeSetUp(settings)),
      'Manzil is ready. Press Ctrl-C to stop.',
    ].join('\n'),
  );
}

/** Runs the whole installation until it is told to stop. */
export async function start(installation: Installation, { dev }: { dev: boolean }): Promise<void> {
  const controller = stopController();
  const { signal } = controller;
  await using stack = new AsyncDisposableStack();
  try {
    for (const app of APPS)
      await requireFreePort(installation.ports[app], `the ${APP_NAMES[app]}`, installation.host);
    const connections = await step('Starting the database and sign-in', signal, () =>
      startBackend(stack, installation),
    );
    if (!dev)
      await step('Building the apps (the first time takes a minute or two)', signal, () => buildApps(signal));
    if (installation.wantsDemo && !readDemoFile(installation.dataDir)) {
      await step('Making the demo agency', signal, () => ensureDemo(installation, connections));
    }
    await step('Starting the apps', signal, () => {
      const giveUp = (message: string): void => controller.abort(new CommandError(message));
      const children = planChildren(installation, connections.env, dev).map((plan) =>
        supervise(plan, giveUp),
      );
      stack.defer(async () => void (await Promise.all(children.map((child) => child.stop()))));
      return Promise.all(APPS.map((app) => untilHealthy(installation, app, signal)));
    });
    await announce(installation, connections);
    await untilAborted(signal);
  } catch (error) {
    if (!signal.aborted) throw error;
  }
  if (signal.reason instanceof CommandError) throw signal.reason;
  console.log('\nStopping. Your data is kept for next time.');
}
