import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { CommandError } from './command-error.ts';
import { PROJECT_DIR } from './installation.ts';

export const NO_TELEMETRY = {
  NEXT_TELEMETRY_DISABLED: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  DO_NOT_TRACK: '1',
};

/** turbo skips any app whose sources have not changed. */
export async function buildApps(signal: AbortSignal): Promise<void> {
  const tools = path.join(PROJECT_DIR, 'node_modules');
  const args = [
    'run',
    'build',
    '--concurrency=1',
    '--output-logs=errors-only',
    '--cache=local:rw',
    '--cache-dir=.turbo/cache',
  ];
  const turbo = spawn(process.execPath, [path.join(tools, 'turbo', 'bin', 'turbo'), ...args], {
    cwd: PROJECT_DIR,
    env: {
      ...process.env,
      ...NO_TELEMETRY,
      PATH: [path.join(tools, '.bin'), process.env.PATH].join(path.delimiter),
    },
    stdio: ['ignore', 'pipe', 'pipe'],
    signal,
  });
  const [[exitCode], ...output] = await Promise.all([
    once(turbo, 'close'),
    text(turbo.stdout),
    text(turbo.stderr),
  ]);
  if (exitCode !== 0) throw new CommandError(`The apps did not build.\n${output.join('')}`);
}
