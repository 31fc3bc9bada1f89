import { randomUUID } from 'node:crypto';

export const rupees = (amount) => Math.round(amount * 100);

export const key = () => ({ idempotencyKey: randomUUID() });

const TODAY = '2026-12-18';

export const DEPARTURE = {
  title: 'Umrah in February',
  kind: 'umrah',
  departsOn: '2027-02-01',
  returnsOn: '2027-02-15',
  capacity: 40,
  depositBps: 2500,
  prices: [
    { category: 'adult', sharing: 'double', amount: rupees(100_000) },
    { category: 'adult', sharing: 'quint', amount: rupees(95_000) },
    { category: 'child', sharing: 'quint', amount: rupees(70_000) },
    { category: 'child', sharing: 'double', amount: rupees(80_000) },
    { category: 'infant', sharing: 'no_bed', amount: rupees(20_000) },
  ],
};

export async function openDeparture({ office }, details = {}) {
  return (await office.departures.create.mutate({ ...key(), ...DEPARTURE, openForSale: true, ...details }))
    .id;
}

/** In the agency's state and with a PAN, unless told otherwise. */
export async function addCustomer({ office, system }, details = {}) {
  const indian = system.agency.taxRegime === 'india' ? { stateCode: '27', pan: 'ZZZPZ0001Z' } : {};
  const person = { givenNames: 'Yusuf', surname: 'Namuna', birthDate: '1958-03-04', sex: 'M' };
  return (await office.customers.create.mutate({ ...key(), ...person, ...indian, ...details })).id;
}

/** In Kerala, with a PAN. */
export async function addAgent({ office }, creditLimit = 0) {
  const { id } = await office.agents.create.mutate({
    ...key(),
    name: 'Namuna Travels',
    stateCode: '32',
    pan: 'ZZZFZ0201Z',
  });
  await office.agents.setCreditLimit.mutate({ id, creditLimit });
  return id;
}

let people = 0;

/** Somebody new: an adult in a double room, unless told otherwise. */
export function someone({ sharing = 'double', passport, ...person } = {}) {
  return {
    person: {
      givenNames: `Traveller ${++people}`,
      surname: 'Namuna',
      birthDate: '1970-01-01',
      sex: 'F',
      ...person,
    },
    passport: passport && { number: passport, expiresOn: '2032-01-01' },
    sharing,
  };
}

/** Two adults at a lakh each, for a new customer on a new departure, unless told otherwise. */
export async function book(agency, details = {}) {
  const departureId = details.departureId ?? (await openDeparture(agency));
  const payerId = details.payerId ?? (await addCustomer(agency));
  const input = { ...key(), travellers: [someone(), someone()], ...details, departureId, payerId };
  return { ...(await agency.office.bookings.create.mutate(input)), departureId, payerId };
}

export function receiptFor(bookingId, amount, details = {}) {
  return { ...key(), bookingId, amount, receivedOn: TODAY, method: 'bank_transfer', ...details };
}

/** Records a receipt and has a second person verify it. */
export async function pay(agency, bookingId, amount, details = {}) {
  const { today } = await agency.office.auth.me.query();
  const { id } = await agency.office.receipts.create.mutate(
    receiptFor(bookingId, amount, { receivedOn: today, notDuplicate: true, ...details }),
  );
  await agency.checker.receipts.verify.mutate({ id });
  return id;
}

export const view = ({ office }, id) => office.bookings.get.query({ id });

/** Pays whatever the policy still needs, and has finance approve. */
export async function approve(agency, id) {
  const { shortfall } = (await view(agency, id)).money;
  if (shortfall > 0) await pay(agency, id, shortfall);
  await agency.office.bookings.approveFinance.mutate({ id });
}

export async function confirm(agency, id) {
  await approve(agency, id);
  await agency.office.bookings.confirm.mutate({ id });
  return view(agency, id);
}

export async function placesLeft({ office }, id) {
  return (await office.departures.get.query({ id })).placesLeft;
}

/** The trial balance by account name, in whole currency units, debits positive. */
export async function balances({ office }) {
  const { rows } = await office.trialBalance.get.query();
  return Object.fromEntries(rows.map((row) => [row.name, row.balance / 100]));
}

export const taxesOf = ({ taxLines }) =>
  Object.fromEntries(taxLines.map((line) => [line.label, line.amount / 100]));
