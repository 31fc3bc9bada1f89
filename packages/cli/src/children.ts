import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync } from 'node:fs';
import path from 'node:path';
import type { Environment } from '@manzil/settings';

export interface ChildPlan {
  name: string;
  /** Arguments to Node. */
  args: string[];
  cwd: string;
  env: Environment;
  /** Without one, it writes to the terminal. */
  logFile?: string;
}

export interface Supervised {
  stop(): Promise<void>;
}

const MOST_RESTARTS_A_MINUTE = 5;
const GRACE_MS = 8000;

function launch({ args, cwd, env, logFile }: ChildPlan): ChildProcess {
  if (logFile) mkdirSync(path.dirname(logFile), { recursive: true });
  const output = logFile ? openSync(logFile, 'a', 0o600) : 'inherit';
  const child = spawn(
    process.execPath,
    [`--import=${import.meta.resolve('./exit-with-parent.ts')}`, ...args],
    {
      cwd,
      env: env as NodeJS.ProcessEnv,
      stdio: ['ignore', output, output, 'ipc'],
      // Ctrl-C reaches the supervisor alone, which stops everything in order.
      detached: true,
    },
  );
  if (typeof output === 'number') closeSync(output);
  return child;
}

/** Runs a process and restarts it if it ends. Calls `onGivingUp` if it keeps ending. */
export function supervise(plan: ChildPlan, onGivingUp: (message: string) => void): Supervised {
  let stopping = false;
  let restartTimes: number[] = [];
  let child = run();

  function run(): ChildProcess {
    return launch(plan).once('exit', () => {
      if (stopping) return;
      restartTimes = [...restartTimes.filter((time) => time > Date.now() - 60_000), Date.now()];
      const where = plan.logFile ? ` See ${plan.logFile}` : '';
      if (restartTimes.length > MOST_RESTARTS_A_MINUTE)
        return onGivingUp(`The ${plan.name} keeps stopping.${where}`);
      console.error(`The ${plan.name} stopped, and is starting again.${where}`);
      child = run();
    });
  }

  return {
    async stop() {
      stopping = true;
      if (child.exitCode !== null || child.signalCode !== null) return;
      const deadline = setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
      child.kill('SIGTERM');
      await once(child, 'exit');
      clearTimeout(deadline);
    },
  };
}
