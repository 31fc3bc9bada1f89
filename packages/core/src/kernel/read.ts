import { inScope, type Transaction, type TransactionOptions } from '@manzil/db';
import { type CalendarDate, dateIn, formatMoney, type Permission } from '@manzil/rules';
import type { Actor, AgencyFacts, Context } from './context.ts';
import type { Vault } from './vault.ts';

/** One scoped transaction, and the facts that hold for its whole length. */
export interface Tx {
  db: Transaction;
  agency: AgencyFacts;
  actor: Actor;
  vault: Vault;
  now: Date;
  today: CalendarDate;
  can(permission: Permission): boolean;
  /** An amount as the agency writes it, for messages and history. */
  money(amount: number | bigint): string;
  /** The primary key of one of this agency's rows. */
  key(id: string): { agencyId_id: { agencyId: string; id: string } };
}

/** Runs under the caller's scope: their agency, and for a portal user only their own party's rows. */
export function read<Result>(
  ctx: Context,
  work: (tx: Tx) => Promise<Result>,
  options?: TransactionOptions,
): Promise<Result> {
  const { services, agency, actor } = ctx;
  const now = services.now();
  const facts: Omit<Tx, 'db'> = {
    agency,
    actor,
    vault: services.vault,
    now,
    today: dateIn(agency.timeZone, now),
    can: (permission) => actor.permissions.has(permission),
    money: (amount) => formatMoney(Number(amount), agency.currency, agency.locale),
    key: (id) => ({ agencyId_id: { agencyId: agency.id, id } }),
  };
  return inScope(
    services.db,
    { agencyId: agency.id, partyId: actor.partyId },
    (db) => work({ ...facts, db }),
    options,
  );
}
