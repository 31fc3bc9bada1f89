import type { Party } from '@manzil/db';
import { INDIAN_STATES } from '@manzil/rules';
import type { ContactInput, ContactView } from '@manzil/rules/contracts';
import { forbidden, invalid, requirePhone, type Tx } from '../kernel/index.ts';
import { openTaxIds, type TaxIds, visibleTaxIds } from './tax-ids.ts';

export type Contact = Pick<Party, 'phone' | 'email' | 'address' | 'stateCode' | 'tcsExempt'> & TaxIds;

export const NO_CONTACT: Contact = {
  phone: null,
  email: null,
  address: null,
  stateCode: null,
  pan: null,
  gstin: null,
  tcsExempt: false,
};

export function contactOf(
  tx: Tx,
  { phone, email, address, stateCode, tcsExempt, taxIdsSealed }: Party,
): Contact {
  return { phone, email, address, stateCode, tcsExempt, ...openTaxIds(tx, taxIdsSealed) };
}

export function toContactView(tx: Tx, party: Party): ContactView & { tcsExempt: boolean } {
  return { ...party, ...visibleTaxIds(tx, party.id, party.taxIdsSealed) };
}

export function keptOr<Value>(given: Value | undefined, current: Value): Value {
  return given === undefined ? current : given;
}

/** A GSTIN holds the state and the PAN. It fills them in when they are blank, and must not contradict them. */
function agreeWithGstin(contact: Contact): Contact {
  if (!contact.gstin) return contact;
  const stateCode = contact.gstin.slice(0, 2);
  const pan = contact.gstin.slice(2, 12);
  if (contact.stateCode && contact.stateCode !== stateCode) {
    throw invalid('stateCode', `The GSTIN is registered in ${INDIAN_STATES[stateCode] ?? 'another state'}.`);
  }
  if (contact.pan && contact.pan !== pan) throw invalid('pan', 'This is not the PAN inside the GSTIN.');
  return { ...contact, stateCode, pan };
}

/** The contact and tax details that a party has once `input` is applied. */
export function applyContact(tx: Tx, input: ContactInput & { tcsExempt?: boolean }, party?: Party): Contact {
  const current = party ? contactOf(tx, party) : NO_CONTACT;
  if (tx.agency.taxRegime !== 'india') {
    const indian = (['stateCode', 'pan', 'gstin', 'tcsExempt'] as const).find((name) => input[name]);
    if (indian) throw invalid(indian, 'This applies only to agencies that are taxed in India.');
  }
  const tcsExempt = keptOr(input.tcsExempt, current.tcsExempt);
  if (tcsExempt !== current.tcsExempt && !tx.can('finance.exempt_from_tcs'))
    throw forbidden('finance.exempt_from_tcs');

  return agreeWithGstin({
    phone: input.phone ? requirePhone(input.phone, tx.agency) : keptOr(input.phone, current.phone),
    email: keptOr(input.email, current.email),
    address: keptOr(input.address, current.address),
    stateCode: keptOr(input.stateCode, current.stateCode),
    pan: keptOr(input.pan, current.pan),
    gstin: keptOr(input.gstin, current.gstin),
    tcsExempt,
  });
}
