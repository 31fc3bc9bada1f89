import { PrismaPg } from '@prisma/adapter-pg';
import { type Prisma, PrismaClient } from './generated/client.ts';

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

export interface Scope {
  agencyId: string;
  /** Narrows the scope to what one agent or customer may read. */
  partyId: string | null;
}

/** Opens one person's own rows, until the transaction ends. They belong to no agency. */
export async function setPerson(transaction: Transaction, userId: string): Promise<void> {
  await transaction.$executeRaw`SELECT set_config('manzil.user_id', ${userId}, true)`;
}

const WAIT_FOR_CONNECTION_MS = 15_000;
const TRANSACTION_LIMIT_MS = 30_000;

export function connect(url: string, poolSize: number): Database {
  const pool = { connectionString: url, max: poolSize, connectionTimeoutMillis: WAIT_FOR_CONNECTION_MS };
  return new PrismaClient({ adapter: new PrismaPg(pool) });
}

/** The setting lasts until the transaction ends, so it cannot leak through a pool. */
export async function setScope(transaction: Transaction, scope: Scope): Promise<void> {
  await transaction.$executeRaw`
    SELECT set_config('manzil.agency_id', ${scope.agencyId}, true),
           set_config('manzil.party_id', ${scope.partyId ?? ''}, true)`;
}

export interface TransactionOptions {
  /** Every query sees the database as the first one did. */
  snapshot?: boolean;
  timeoutMs?: number;
}

export function inScope<Result>(
  database: Database,
  scope: Scope | { userId: string },
  work: (transaction: Transaction) => Promise<Result>,
  options: TransactionOptions = {},
): Promise<Result> {
  return database.$transaction(
    async (transaction) => {
      await ('userId' in scope ? setPerson(transaction, scope.userId) : setScope(transaction, scope));
      return work(transaction);
    },
    {
      maxWait: WAIT_FOR_CONNECTION_MS,
      timeout: options.timeoutMs ?? TRANSACTION_LIMIT_MS,
      isolationLevel: options.snapshot ? 'RepeatableRead' : undefined,
    },
  );
}
