import path from 'node:path';
import { type Environment, parseEnvironment } from '@manzil/settings';
import { z } from 'zod';

export const PROJECT_DIR = path.resolve(import.meta.dirname, '../../..');

const switchValue = z.stringbool({ truthy: ['on', 'true', '1', 'yes'], falsy: ['off', 'false', '0', 'no'] });

const environment = z.object({
  MANZIL_DATA_DIR: z.string().default(path.join(PROJECT_DIR, 'data')),
  MANZIL_PORT: z.coerce.number('must be a port number').int().min(1).max(65_526).default(3000),
  MANZIL_HOST: z.string().default('127.0.0.1'),
  MANZIL_ENV: z.string().default('local'),
  MANZIL_DEMO: switchValue.default(true),
  DATABASE_URL: z.url().optional(),
  SUPABASE_URL: z.url().optional(),
  MANZIL_SMTP_URL: z.string().optional(),
});

const PORT_NAMES = ['staff', 'agent', 'customer', 'mailbox', 'auth', 'postgres', 'smtp'] as const;

export type Ports = Record<(typeof PORT_NAMES)[number], number>;

/** Where one installation keeps its data, and which parts it runs itself. */
export interface Installation {
  env: Environment;
  dataDir: string;
  /** The address that the three apps listen on. The embedded services only ever use loopback. */
  host: string;
  ports: Ports;
  /** The owner's connection to a database that Manzil does not run. */
  externalDatabaseUrl: string | undefined;
  embeddedAuth: boolean;
  /** Mail goes to the local mailbox. */
  embeddedMail: boolean;
  wantsDemo: boolean;
}

export function describeInstallation(env: Environment): Installation {
  const given = parseEnvironment(environment, env);
  const allEmbedded = !given.DATABASE_URL && !given.SUPABASE_URL;
  const isProduction = given.MANZIL_ENV === 'production';
  return {
    env,
    dataDir: path.resolve(given.MANZIL_DATA_DIR),
    host: given.MANZIL_HOST,
    ports: Object.fromEntries(PORT_NAMES.map((name, offset) => [name, given.MANZIL_PORT + offset])) as Ports,
    externalDatabaseUrl: given.DATABASE_URL,
    embeddedAuth: !given.SUPABASE_URL,
    embeddedMail: !given.MANZIL_SMTP_URL && !isProduction,
    wantsDemo: given.MANZIL_DEMO && allEmbedded && !isProduction,
  };
}
