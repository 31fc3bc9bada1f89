import type { Party } from '@manzil/db';
import { MASK } from '@manzil/rules';
import { purposeOf, type Tx } from '../kernel/index.ts';

export interface TaxIds {
  pan: string | null;
  gstin: string | null;
}

export function panHashOf(tx: Tx, pan: string): string {
  return tx.vault.hash(pan, `pan:${tx.agency.id}`);
}

/** The GSTIN is public, but it contains the PAN, so it is sealed with it. */
export function sealTaxIds(tx: Tx, { pan, gstin }: TaxIds): Pick<Party, 'taxIdsSealed' | 'panHash'> {
  if (!pan) return { taxIdsSealed: null, panHash: null };
  return {
    taxIdsSealed: tx.vault.seal(JSON.stringify({ pan, gstin }), purposeOf('tax-ids', tx.agency.id)),
    panHash: panHashOf(tx, pan),
  };
}

export function openTaxIds(tx: Tx, sealed: string | null): TaxIds {
  return sealed
    ? JSON.parse(tx.vault.open(sealed, purposeOf('tax-ids', tx.agency.id)))
    : { pan: null, gstin: null };
}

/** Whole for an agent's own firm and for staff with the permission. A customer's portal is masked, as for passports. */
export function visibleTaxIds(tx: Tx, partyId: string, sealed: string | null): TaxIds {
  const { pan, gstin } = openTaxIds(tx, sealed);
  if ((tx.actor.app === 'agent' && tx.actor.partyId === partyId) || tx.can('tax_numbers.view'))
    return { pan, gstin };
  return { pan: pan && MASK + pan.slice(-3), gstin: gstin && gstin.slice(0, 2) + MASK + gstin.slice(-3) };
}
