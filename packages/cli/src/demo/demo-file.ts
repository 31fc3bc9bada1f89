import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { AppName } from '@manzil/settings';
import { dropDatabases } from '../embedded/databases.ts';
import type { EmbeddedPostgres } from '../embedded/postgres.ts';
import { writePrivateFile } from '../secrets.ts';

export interface DemoFile {
  password: string;
  apiKey: string;
  /** The first is the CEO. */
  users: { email: string; app: AppName; role: string }[];
}

const demoFile = (dataDir: string): string => path.join(dataDir, 'demo.json');
const unfinishedMark = (dataDir: string): string => path.join(dataDir, 'demo.unfinished');

export function readDemoFile(dataDir: string): DemoFile | undefined {
  return existsSync(demoFile(dataDir)) ? JSON.parse(readFileSync(demoFile(dataDir), 'utf8')) : undefined;
}

/** Only for an installation with no agency: while the mark stands, its databases count as disposable. */
export async function whileMakingDemo(dataDir: string, make: () => Promise<DemoFile>): Promise<void> {
  writeFileSync(unfinishedMark(dataDir), '', { flush: true });
  writePrivateFile(demoFile(dataDir), await make());
  rmSync(unfinishedMark(dataDir));
}

/** The demo is made before the apps first start, so a run that was cut short leaves nothing worth keeping. */
export async function discardUnfinishedDemo(dataDir: string, postgres: EmbeddedPostgres): Promise<void> {
  if (!existsSync(unfinishedMark(dataDir))) return;
  if (!existsSync(demoFile(dataDir))) await dropDatabases(postgres);
  rmSync(unfinishedMark(dataDir));
}
