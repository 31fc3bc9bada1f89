import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Settings } from '@manzil/settings';

/** Keys are made of Manzil's own ids, never of anything that a user typed. */
export interface Storage {
  put(key: string, bytes: Uint8Array): Promise<void>;
  get(key: string): Promise<Buffer>;
  remove(key: string): Promise<void>;
}

export function createStorage(settings: Settings): Storage {
  function fileOf(key: string): string {
    if (!settings.MANZIL_FILES_DIR) throw new Error('MANZIL_FILES_DIR is not set.');
    return path.join(/* turbopackIgnore: true */ settings.MANZIL_FILES_DIR, key);
  }
  return {
    async put(key, bytes) {
      const file = fileOf(key);
      await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
      await writeFile(`${file}.part`, bytes, { mode: 0o600, flush: true });
      await rename(`${file}.part`, file);
    },
    get: (key) => readFile(fileOf(key)),
    remove: (key) => rm(fileOf(key), { force: true }),
  };
}
