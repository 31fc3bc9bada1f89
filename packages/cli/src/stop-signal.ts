/** Aborts on Ctrl-C, a closed terminal or a request to terminate. npm and pnpm repeat signals, so repeats are absorbed. */
export function stopController(): AbortController {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => controller.abort());

  // A package manager that is killed outright passes nothing on, and would leave this holding the ports.
  const parent = process.ppid;
  if (process.env.npm_lifecycle_event)
    setInterval(() => process.ppid !== parent && controller.abort(), 500).unref();
  return controller;
}

export async function untilAborted(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await new Promise((resolve) => signal.addEventListener('abort', resolve));
}
