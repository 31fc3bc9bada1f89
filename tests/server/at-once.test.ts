import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { snapshot, useAgencies } from '../support/agency.ts';
import { refusal } from '../support/api-client.ts';
import {
  addAgent,
  addCustomer,
  approve,
  balances,
  book,
  key,
  openDeparture,
  placesLeft,
  receiptFor,
  rupees,
  someone,
  view,
} from '../support/selling.ts';

const openAgency = useAgencies();

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));

/** Counts how simultaneous calls ended: changed, unchanged, or the reason for refusing. */
async function tally(calls) {
  const outcomes = await Promise.all(
    calls.map((call) =>
      call.then(
        ({ changed }) => (changed ? 'changed' : 'unchanged'),
        (error) => error.data?.reason ?? error.message,
      ),
    ),
  );
  return Object.fromEntries(
    [...Map.groupBy(outcomes, (outcome) => outcome)].map(([outcome, all]) => [outcome, all.length]),
  );
}

const numbered = (prefix, count) =>
  Array.from({ length: count }, (_, index) => prefix + String(index + 1).padStart(5, '0'));

test('50 simultaneous bookings for the last 5 places sell exactly 5', async () => {
  const agency = await openAgency();
  const departureId = await openDeparture(agency, { capacity: 7 });
  await book(agency, { departureId });
  const payers = await times(48, () => addCustomer(agency));
  const agent = (await agency.portal('agent', await addAgent(agency))).api.agent;
  const customer = (await agency.portal('customer', await addCustomer(agency))).api.customer;

  const one = () => ({ ...key(), departureId, travellers: [someone()] });
  const calls = [
    ...[agent, customer].map((portal) => portal.bookings.create.mutate(one())),
    ...payers.map((payerId) => agency.office.bookings.create.mutate({ ...one(), payerId })),
  ];
  expect(await tally(calls)).toEqual({ changed: 5, sold_out: 45 });
  expect(await placesLeft(agency, departureId)).toBe(0);
  expect((await agency.office.bookings.list.query()).items.map(({ number }) => number).toSorted()).toEqual(
    numbered('BK-', 6),
  );
});

test('one receipt sent 20 times at once is recorded once', async () => {
  const agency = await openAgency();
  const booking = await book(agency);
  const receipt = receiptFor(booking.id, rupees(5000));
  const replies = await times(20, () => agency.office.receipts.create.mutate(receipt));
  const { receipts } = await view(agency, booking.id);
  expect(receipts).toHaveLength(1);
  expect(replies).toEqual(Array(20).fill({ id: receipts[0].id, changed: true }));

  expect(
    await tally(
      Array.from({ length: 20 }, () => agency.checker.receipts.verify.mutate({ id: receipts[0].id })),
    ),
  ).toEqual({ changed: 1, unchanged: 19 });
  expect((await balances(agency)).Bank).toBe(5000);
});

test('two cashiers entering the same money at once: the second is asked', async () => {
  const agency = await openAgency();
  const { id } = await book(agency);
  const calls = [agency.office, agency.checker].map((api) => api.receipts.create.mutate(receiptFor(id, 100)));
  expect(await tally(calls)).toEqual({ changed: 1, possible_duplicate: 1 });
});

test('simultaneous approvals issue one invoice for each booking, numbered without gaps', async () => {
  const agency = await openAgency();
  const departureId = await openDeparture(agency);
  const all = await times(10, () => book(agency, { departureId }));
  await Promise.all(all.slice(2).map(({ id }) => approve(agency, id)));

  const calls = [agency.office, agency.checker, agency.office].flatMap((api) =>
    all.map(({ id }) => api.bookings.confirm.mutate({ id })),
  );
  expect(await tally(calls)).toEqual({ changed: 8, unchanged: 16, awaiting_finance: 6 });
  const invoices = (await agency.office.invoices.list.query()).items;
  expect(invoices.map(({ number }) => number).toSorted()).toEqual(numbered('INV/26-27/', 8));
  expect(new Set(invoices.map(({ booking }) => booking.id)).size).toBe(8);
  expect((await agency.office.receipts.list.query()).items.map(({ number }) => number).toSorted()).toEqual(
    numbered('RCT/26-27/', 8),
  );
});

test('simultaneous approvals stay within one credit limit', async () => {
  const agency = await openAgency();
  const shared = {
    departureId: await openDeparture(agency),
    payerId: await addAgent(agency, rupees(500_000)),
  };
  const all = await times(8, () => book(agency, shared));
  expect(await tally(all.map(({ id }) => agency.office.bookings.approveFinance.mutate({ id })))).toEqual({
    changed: 2,
    policy_not_met: 6,
  });
});

test('simultaneous requests stay within the cap on holds', async () => {
  const agency = await openAgency();
  const departureId = await openDeparture(agency);
  const portal = (await agency.portal('customer', await addCustomer(agency))).api.customer;
  const calls = Array.from({ length: 8 }, () =>
    portal.bookings.create.mutate({ ...key(), departureId, travellers: [someone()] }),
  );
  expect(await tally(calls)).toEqual({ changed: 2, hold_cap: 6 });
});

test('one passport entered for several people at once is registered once', async () => {
  const agency = await openAgency();
  const passport = { number: 'Z5000001', expiresOn: '2032-01-01' };
  const calls = Array.from({ length: 8 }, () =>
    agency.office.customers.create.mutate({ ...key(), givenNames: 'Bilal', passport }),
  );
  expect(await tally(calls)).toEqual({ changed: 1, passport_taken: 7 });
});

/** Starts two calls while the departure is locked, so that the first is stuck midway when the second begins. */
async function whileDepartureIsBusy(agency, departureId, first, second) {
  const busy = agency.sql(
    `BEGIN; SELECT FROM departures WHERE id = '${departureId}' FOR UPDATE; SELECT pg_sleep(1); COMMIT`,
  );
  const outcomes = await tally([setTimeout(100).then(first), setTimeout(500).then(second)]);
  await busy;
  return outcomes;
}

test('linking two records while one is being booked cannot put a person on a departure twice', async () => {
  const agency = await openAgency();
  const { departureId } = await book(agency, { travellers: [someone({ passport: 'Z5000002' })] });
  const { agent } = (await agency.portal('agent', await addAgent(agency))).api;
  await agent.bookings.create.mutate({
    ...key(),
    departureId: await openDeparture(agency),
    travellers: [someone({ passport: 'Z5000002' })],
  });
  const [{ id, typed }] = (await agency.office.passports.matches.query()).items;

  const booking = () =>
    book(agency, { departureId, travellers: [{ customerId: typed.id, sharing: 'double' }] });
  const linking = () => agency.office.passports.resolve.mutate({ id, outcome: 'same_person' });
  expect(await whileDepartureIsBusy(agency, departureId, booking, linking)).toEqual({
    changed: 1,
    already_booked: 1,
  });
});

test('a booking is withdrawn or takes a receipt, never both', async () => {
  const agency = await openAgency();
  const { id, departureId } = await book(agency);
  const withdrawing = () => agency.office.bookings.withdraw.mutate({ id, reason: 'Not going' });
  const paying = () => agency.office.receipts.create.mutate(receiptFor(id, 100));
  expect((await whileDepartureIsBusy(agency, departureId, withdrawing, paying)).changed).toBe(1);
});

// In the order that confirming writes them, from just after the number is taken to the very last row.
test.each([
  'journal_entries',
  'journal_lines',
  'invoices',
  'invoice_lines',
  'tcs_collections',
  'bookings',
  'audit_events',
])('a failure while confirming writes %s leaves nothing behind', async (table) => {
  const agency = await openAgency();
  const { id } = await book(agency);
  await approve(agency, id);
  const before = await snapshot(agency);

  await agency.sql(`
      CREATE OR REPLACE FUNCTION injected_fault() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'the disk is full'; END $$;
      CREATE TRIGGER injected_fault AFTER INSERT OR UPDATE ON ${table}
        FOR EACH ROW WHEN (NEW.agency_id = '${agency.id}') EXECUTE FUNCTION injected_fault()`);
  const failure = await refusal(agency.office.bookings.confirm.mutate({ id })).finally(() =>
    agency.sql(`DROP TRIGGER injected_fault ON ${table}`),
  );

  expect(failure).toMatchObject({ status: 500, message: expect.stringMatching(/quote [0-9a-f]{10}/) });
  expect(JSON.stringify(failure)).not.toMatch(/disk|prisma|\.ts/i);
  expect(await snapshot(agency)).toEqual(before);
  await agency.office.bookings.confirm.mutate({ id });
  expect((await view(agency, id)).invoices).toMatchObject([{ number: 'INV/26-27/00001' }]);
});
