import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { PROJECT_DIR } from '@manzil/cli';

function launch(installation, args) {
  const child = spawn(process.execPath, [path.join(PROJECT_DIR, 'packages/cli/src/main.ts'), ...args], {
    env: installation.env,
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  return { child, output, finished: once(child, 'close').then(([code]) => ({ code, ...output })) };
}

/** Runs the real command to its end. */
export function manzil(installation, ...args) {
  return launch(installation, args).finished;
}

/** Runs `manzil start` until it says that it is ready. */
export async function startManzil(installation) {
  const { child, output, finished } = launch(installation, ['start']);
  const ready = new Promise((resolve) =>
    child.stdout.on('data', () => output.stdout.includes('Manzil is ready') && resolve(null)),
  );
  const ended = await Promise.race([ready, finished]);
  if (ended) throw new Error(`manzil start ended early:\n${ended.stdout}${ended.stderr}`);
  return {
    output,
    stop(signal = 'SIGINT') {
      child.kill(signal);
      return finished;
    },
  };
}
