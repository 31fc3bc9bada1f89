import type { Party } from '@manzil/db';
import { ageOn, fullName, type Sex, toUtcMidnight } from '@manzil/rules';
import type { NewCustomer, PersonInput, Saved } from '@manzil/rules/contracts';
import { type Context, dateOrNull, found, invalid, type Tx, type WriteTx, write } from '../kernel/index.ts';
import { applyContact, type Contact, keptOr } from './contact.ts';
import { insertParty, saveParty } from './parties.ts';
import { savePassport } from './passports.ts';

export type Person = {
  givenNames: string;
  surname: string | null;
  birthDate: string | null;
  sex: Sex | null;
  nationality: string | null;
};

const NOBODY: Person = { givenNames: '', surname: null, birthDate: null, sex: null, nationality: null };
const OLDEST_AGE = 120;

export function toPerson(customer: Omit<Person, 'birthDate'> & { birthDate: Date | null }): Person {
  const { givenNames, surname, sex, nationality } = customer;
  return { givenNames, surname, birthDate: dateOrNull(customer.birthDate), sex, nationality };
}

export function checkBirthDate(tx: Tx, birthDate: string, field: string): void {
  if (birthDate > tx.today) throw invalid(field, 'A date of birth cannot be in the future.');
  if (ageOn(birthDate, tx.today) > OLDEST_AGE)
    throw invalid(field, `Check the year: this is over ${OLDEST_AGE} years ago.`);
}

/** The details that a person has once `input` is applied. `fieldPrefix` places errors in a larger form. */
export function applyPerson(
  tx: Tx,
  input: PersonInput,
  current: Person = NOBODY,
  fieldPrefix: string = '',
): Person {
  if (input.birthDate) checkBirthDate(tx, input.birthDate, `${fieldPrefix}birthDate`);
  return {
    givenNames: input.givenNames,
    surname: keptOr(input.surname, current.surname),
    birthDate: keptOr(input.birthDate, current.birthDate),
    sex: keptOr(input.sex, current.sex),
    nationality: keptOr(input.nationality, current.nationality),
  };
}

function toColumns(person: Person): Omit<Person, 'birthDate'> & { birthDate: Date | null } {
  return { ...person, birthDate: person.birthDate ? toUtcMidnight(person.birthDate) : null };
}

export async function insertCustomer(
  tx: WriteTx,
  person: Person,
  contact: Contact,
  managedById: string | null,
): Promise<string> {
  const id = await insertParty(tx, { ...contact, kind: 'customer', name: fullName(person), managedById });
  await tx.db.customer.createMany({ data: { ...toColumns(person), id } });
  return id;
}

export function createCustomer(ctx: Context, input: NewCustomer): Promise<Saved> {
  return write(ctx, 'customers.create', input, async (tx) => {
    const id = await insertCustomer(tx, applyPerson(tx, input), applyContact(tx, input), null);
    if (input.passport) await savePassport(tx, { id, sameAsId: null }, input.passport, 'passport.number');
    return { id, changed: true };
  });
}

export async function loadPerson(tx: Tx, id: string): Promise<Person> {
  return toPerson(found(await tx.db.customer.findUnique({ where: tx.key(id) }), 'customer'));
}

/** The party must be locked. Returns whether anything changed. */
export async function saveCustomer(
  tx: WriteTx,
  party: Party,
  before: Person,
  after: Person,
  contact: Contact,
): Promise<boolean> {
  const changed = await saveParty(tx, party, { ...contact, name: fullName(after) }, { before, after });
  if (changed) await tx.db.customer.updateMany({ where: { id: party.id }, data: toColumns(after) });
  return changed;
}
