import type { ShareLevel } from '@manzil/rules';
import { forbidden, notFound } from './errors.ts';
import type { Tx } from './read.ts';

/** The records that have an owner and can be shared. */
export type Owned = 'booking' | 'departure';

type Reach = {
  OR: ({ ownerId: string } | { shares: { some: { membershipId: string; level?: 'write' } } })[];
};

/**
 * The filter for the bookings or departures that a member of staff reaches, or nothing if they reach all.
 * It is no policy because sums such as TCS, credit and the cash limit must go on counting every booking.
 * Portals are held by their policies instead.
 */
export function reachOf(tx: Tx, what: Owned, level: ShareLevel = 'read'): Reach | undefined {
  const { id, partyId } = tx.actor;
  if (!id || partyId || tx.can(level === 'read' ? `${what}s.view_all` : `${what}s.edit_all`))
    return undefined;
  const share = { membershipId: id, level: level === 'write' ? level : undefined };
  return { OR: [{ ownerId: id }, { shares: { some: share } }] };
}

export async function isInReach(
  tx: Tx,
  what: Owned,
  id: string,
  level: ShareLevel = 'read',
): Promise<boolean> {
  const reach = reachOf(tx, what, level);
  if (!reach) return true;
  const query = { where: { id, ...reach } };
  return (await (what === 'booking' ? tx.db.booking.count(query) : tx.db.departure.count(query))) > 0;
}

/** A record that they cannot see is not found. One that they can only see is refused. */
export async function requireReach(tx: Tx, what: Owned, id: string, level: ShareLevel): Promise<void> {
  if (await isInReach(tx, what, id, level)) return;
  const canSee = level === 'write' && (await isInReach(tx, what, id));
  throw canSee ? forbidden(`${what}s.edit_all`) : notFound(what);
}
