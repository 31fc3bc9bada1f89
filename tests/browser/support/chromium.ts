import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function installed() {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  return [...onPath, chromium.executablePath()].find((file) => existsSync(file));
}

function run(command, args, timeout) {
  spawnSync(command, args, {
    stdio: 'inherit',
    timeout,
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

function installDebianPackage() {
  const asRoot = process.getuid?.() === 0 ? ['env'] : ['sudo', '--non-interactive'];
  for (const args of [
    ['update', '-qq'],
    ['install', '-y', '-qq', '--no-install-recommends', 'chromium'],
  ]) {
    run(asRoot[0], [...asRoot.slice(1), 'apt-get', ...args]);
  }
}

/** From the setting or the PATH; otherwise Playwright's own download; otherwise Debian's package. Never none. */
export function findChromium() {
  const chosen = process.env.MANZIL_CHROMIUM;
  if (chosen && !existsSync(chosen))
    throw new Error(`MANZIL_CHROMIUM names ${chosen}, which does not exist.`);
  if (chosen) return chosen;

  if (!installed()) run('playwright', ['install', 'chromium', '--no-shell'], 180_000);
  if (!installed()) installDebianPackage();
  const found = installed();
  if (!found)
    throw new Error(
      'The browser tests need Chromium, and it could not be installed. Install it, or set MANZIL_CHROMIUM.',
    );
  return found;
}
