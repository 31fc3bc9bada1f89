import type { Party, Prisma } from '@manzil/db';
import { fullName, isSameName, SOLD, toUtcMidnight } from '@manzil/rules';
import { MAX_TRAVELLERS_FOR_CUSTOMERS, type TravellerInput } from '@manzil/rules/contracts';
import { conflict, forbidden, found, invalid, notFound, type Tx, type WriteTx } from '../kernel/index.ts';
import {
  applyContact,
  applyPerson,
  insertCustomer,
  isWithinReach,
  lockParty,
  NO_CONTACT,
  type Person,
  passportHash,
  personIdOf,
  saveCustomer,
  savePassport,
  toPerson,
} from '../parties/index.ts';
import type { Place, Traveller } from './pricing.ts';

type CustomerRecord = Prisma.CustomerGetPayload<{ include: { party: true } }>;
type TypedPerson = NonNullable<TravellerInput['person']>;

/** Run before widening: a portal may name its own customers, and whoever the office put on this booking. */
export async function requireOwnTravellers(
  tx: Tx,
  inputs: readonly TravellerInput[],
  bookingId?: string,
): Promise<void> {
  if (!tx.actor.partyId) return;
  if (tx.actor.app === 'customer' && inputs.length > MAX_TRAVELLERS_FOR_CUSTOMERS) {
    throw invalid(
      'travellers',
      `For more than ${MAX_TRAVELLERS_FOR_CUSTOMERS} travellers, please contact the office.`,
    );
  }
  const ids = inputs.flatMap((input) => input.customerId ?? []);
  const own = await tx.db.customer.findMany({ where: { id: { in: ids } }, select: { id: true } });
  const booked = bookingId
    ? await tx.db.bookingTraveller.findMany({ where: { bookingId }, select: { customerId: true } })
    : [];
  const allowed = new Set([
    ...own.map((customer) => customer.id),
    ...booked.map((traveller) => traveller.customerId),
  ]);
  if (!ids.every((id) => allowed.has(id))) throw notFound('traveller');
}

/**
 * Finds somebody who was typed in again: the same name and birth date, with the same passport or
 * among the payer's own people. An agent has many customers, so there a different passport is a different person.
 */
async function findTypedAgain(
  tx: Tx,
  payer: Party,
  person: TypedPerson,
  passport: TravellerInput['passport'],
): Promise<CustomerRecord | undefined> {
  const payersOwn = { party: { OR: [{ id: payer.id }, { managedById: payer.id }] } };
  const ways: Prisma.CustomerWhereInput[] = [payersOwn];
  if (passport) {
    if (payer.kind === 'agent') ways[0] = { ...payersOwn, passports: { none: {} } };
    ways.unshift({ passports: { some: { numberHash: passportHash(tx, passport.number) } } });
  }
  for (const way of ways) {
    const candidates = await tx.db.customer.findMany({
      where: { ...way, birthDate: toUtcMidnight(person.birthDate) },
      include: { party: true },
      orderBy: { id: 'asc' },
    });
    const match = candidates.find(
      ({ party }) => isWithinReach(tx, party) && isSameName(party.name, fullName(person)),
    );
    if (match) return match;
  }
  return undefined;
}

/** Anyone who books may fill in a blank. Overwriting takes more. */
async function requireMayOverwrite(tx: Tx, record: CustomerRecord, field: string): Promise<void> {
  if (!tx.actor.partyId) {
    if (!tx.can('customers.edit')) throw forbidden('customers.edit');
    return;
  }
  const sold = await tx.db.bookingTraveller.count({
    where: { customerId: record.id, booking: { status: { in: [...SOLD] } } },
  });
  if (sold > 0) {
    throw conflict(
      'already_confirmed',
      `${record.party.name} is on a confirmed booking. Ask the office to change their details.`,
      field,
    );
  }
}

async function correctRecord(
  tx: WriteTx,
  record: CustomerRecord,
  typed: TypedPerson,
  at: string,
): Promise<Person> {
  const before = toPerson(record);
  const after = applyPerson(tx, typed, before, `${at}.person.`);
  const differing = (Object.keys(before) as (keyof Person)[]).filter((name) => before[name] !== after[name]);
  if (differing.length === 0) return before;
  const overwritten = differing.find((name) => before[name] !== null || name === 'surname');
  if (overwritten) await requireMayOverwrite(tx, record, `${at}.person.${overwritten}`);

  const party = await lockParty(tx, record.id);
  await saveCustomer(tx, party, before, after, applyContact(tx, {}, party));
  return after;
}

interface Identified {
  id: string;
  sameAsId: string | null;
  person: Person;
}

async function identify(
  tx: WriteTx,
  payer: Party,
  { customerId, person, passport }: TravellerInput,
  at: string,
): Promise<Identified> {
  if (customerId) {
    const record = found(
      await tx.db.customer.findUnique({ where: tx.key(customerId), include: { party: true } }),
      'traveller',
    );
    if ((person || passport) && !isWithinReach(tx, record.party)) {
      throw invalid(`${at}.customerId`, 'Ask the office to change this traveller’s details.');
    }
    return { ...record, person: person ? await correctRecord(tx, record, person, at) : toPerson(record) };
  }

  if (!person) throw invalid(`${at}.customerId`, 'Choose a traveller, or enter a new one.');
  const details = applyPerson(tx, person, undefined, `${at}.person.`);
  const known = await findTypedAgain(tx, payer, person, passport);
  if (known) {
    const blanksFilled = {
      ...person,
      givenNames: known.givenNames,
      surname: known.surname,
      sex: known.sex ?? person.sex,
    };
    const nationality = known.nationality ?? person.nationality;
    return { ...known, person: await correctRecord(tx, known, { ...blanksFilled, nationality }, at) };
  }
  return { id: await insertCustomer(tx, details, NO_CONTACT, payer.id), sameAsId: null, person: details };
}

/** Turns what was typed into customer records. Somebody new joins the payer's family, or the agent's customers. */
export async function resolveTravellers(
  tx: WriteTx,
  payer: Party,
  inputs: readonly TravellerInput[],
): Promise<Traveller[]> {
  const travellers: Traveller[] = [];
  for (const [index, input] of inputs.entries()) {
    const at = `travellers.${index}`;
    const customer = await identify(tx, payer, input, at);
    const name = fullName(customer.person);
    const { birthDate } = customer.person;
    const personId = personIdOf(customer);
    if (!birthDate) throw invalid(`${at}.person.birthDate`, `Enter the date of birth of ${name}.`);
    if (travellers.some((earlier) => earlier.personId === personId)) {
      throw invalid(`${at}.customerId`, `${name} is on this booking twice.`);
    }
    if (input.passport) await savePassport(tx, customer, input.passport, `${at}.passport.number`);
    travellers.push({ customerId: customer.id, personId, name, birthDate, sharing: input.sharing });
  }
  return travellers;
}

export function travellerColumns(places: readonly Place[]): { leadName: string; travellerCount: number } {
  return { leadName: places[0]?.name ?? '', travellerCount: places.length };
}

export async function insertPlaces(
  tx: WriteTx,
  booking: { id: string; departureId: string },
  places: readonly Place[],
  holdsPlace: boolean,
): Promise<void> {
  await tx.db.bookingTraveller.createMany({
    data: places.map((place, index) => ({
      ...place,
      bookingId: booking.id,
      departureId: booking.departureId,
      position: index + 1,
      birthDate: toUtcMidnight(place.birthDate),
      holdsPlace,
    })),
  });
}
