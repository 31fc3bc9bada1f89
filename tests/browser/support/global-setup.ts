import { scratchInstallation } from '../../support/installation.ts';
import { startManzil } from '../../support/manzil-command.ts';
import { findChromium } from './chromium.ts';

/** The browser tests run against the real `manzil start`: production builds, the worker and the demo agency. */
export default async function setUp() {
  process.env.MANZIL_CHROMIUM = findChromium();
  await using stack = new AsyncDisposableStack();
  const installation = await scratchInstallation(stack);
  stack.adopt(await startManzil(installation), (manzil) => manzil.stop());
  const { MANZIL_DATA_DIR, MANZIL_PORT } = installation.env;
  process.env.TEST_INSTALLATION = JSON.stringify({ MANZIL_DATA_DIR, MANZIL_PORT });
  const running = stack.move();
  return () => running.disposeAsync();
}
