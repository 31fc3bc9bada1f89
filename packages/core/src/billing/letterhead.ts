import type { Party } from '@manzil/db';
import { describeState, type TaxRegime } from '@manzil/rules';
import type { Tx } from '../kernel/index.ts';

type Address = {
  name: string;
  address: string | null;
  stateCode: string | null;
  phone: string | null;
  email: string | null;
};

/** Who sold and who bought. It is stored with the document, so that a later edit never rewrites one. */
export type Letterhead = {
  taxRegime: TaxRegime;
  taxName: string;
  seller: Address & { taxNumber: string | null };
  buyer: Address;
};

function addressOf({ name, address, stateCode, phone, email }: Address): Address {
  return { name, address, stateCode, phone, email };
}

export function letterheadFor({ agency }: Tx, buyer: Party): Letterhead {
  return {
    taxRegime: agency.taxRegime,
    taxName: agency.taxName,
    seller: { ...addressOf(agency), taxNumber: agency.taxNumber },
    buyer: addressOf(buyer),
  };
}

export function addressLines(party: Address, taxNumbers: Record<string, string | null>): string[] {
  return [
    ...(party.address?.split(/\r?\n/) ?? []),
    party.stateCode && describeState(party.stateCode),
    [party.phone, party.email].filter(Boolean).join(' · '),
    ...Object.entries(taxNumbers).map(([label, number]) => number && `${label} ${number}`),
  ].filter((line): line is string => Boolean(line));
}
