import { workflows } from '@manzil/core';
import { openServices } from '../backend.ts';
import type { Installation } from '../installation.ts';
import { stopController, untilAborted } from '../stop-signal.ts';

export async function runWorker(installation: Installation): Promise<void> {
  const { signal } = stopController();
  await using stack = new AsyncDisposableStack();
  const services = await openServices(stack, installation);
  stack.adopt(await workflows.startWorker(services), (worker) => worker.stop());
  services.log.info('the worker is running');
  await untilAborted(signal);
}
