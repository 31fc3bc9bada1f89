import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { useAgencies } from '../support/agency.ts';
import { refusal } from '../support/api-client.ts';
import {
  addAgent,
  addCustomer,
  approve,
  book,
  confirm,
  key,
  openDeparture,
  pay,
  rupees,
  someone,
  view,
} from '../support/selling.ts';

const openAgency = useAgencies();
let agency;
let departureId;
beforeAll(async () => {
  agency = await openAgency();
  departureId = await openDeparture(agency, { capacity: 500 });
});

async function portalFor(app, inAgency = agency, details = {}) {
  const partyId = await (app === 'agent' ? addAgent(inAgency) : addCustomer(inAgency, details));
  const api = (await inAgency.portal(app, partyId)).api[app];
  const request = (travellers = [someone()], on = departureId) =>
    api.bookings.create.mutate({ ...key(), departureId: on, travellers });
  return { partyId, api, request };
}

describe.each(['agent', 'customer'])('the %s portal', (app) => {
  test('shows a booking, its balance and its papers to its payer, and to nobody else', async () => {
    const owner = await portalFor(app);
    const { id } = await owner.request();
    const { invoices, receipts, travellers, money, channel } = await confirm(agency, id);
    expect(channel).toBe(app);
    expect((await owner.api.bookings.get.query({ id })).money).toEqual(money);
    const papers = ({ api }) => [
      api.invoices.pdf.query({ id: invoices[0].id }),
      api.receipts.pdf.query({ id: receipts[0].id }),
    ];
    expect(await Promise.all(papers(owner))).toMatchObject([
      { contentType: 'application/pdf' },
      { contentType: 'application/pdf' },
    ]);

    const elsewhere = await openAgency();
    for (const other of [
      await portalFor('agent'),
      await portalFor('customer'),
      await portalFor(app, elsewhere),
    ]) {
      const { bookings } = other.api;
      const calls = [
        ...papers(other),
        bookings.get.query({ id }),
        other.api.travellers.addPassport.mutate({
          ...key(),
          customerId: travellers[0].customerId,
          number: 'Z2000001',
          expiresOn: '2032-01-01',
        }),
        bookings.withdraw.mutate({ id, reason: 'Not mine' }),
        bookings.update.mutate({ ...key(), id, version: 1, travellers: [someone()] }),
        bookings.quote.query({
          departureId,
          bookingId: id,
          travellers: [{ birthDate: '1970-01-01', sharing: 'double' }],
        }),
        other.request([{ customerId: travellers[0].customerId, sharing: 'double' }]),
      ];
      expect((await Promise.all(calls.map(refusal))).map(({ status }) => status)).toEqual(Array(8).fill(404));
      expect((await bookings.list.query()).items).toEqual([]);
      expect((await other.api.travellers.list.query({ search: travellers[0].name })).items).toEqual([]);
    }
    expect(await refusal(elsewhere.office.bookings.get.query({ id }))).toEqual(
      await refusal(elsewhere.office.bookings.get.query({ id: randomUUID() })),
    );
  });

  test('caps open holds, and a verified receipt or a withdrawal frees one', async () => {
    const { api, request } = await portalFor(app);
    const holds = [];
    for (let count = 0; count < (app === 'agent' ? 10 : 2); count++) holds.push(await request());
    expect(await refusal(request())).toMatchObject({ status: 409, reason: 'hold_cap' });
    expect(await api.bookings.holds.query()).toEqual({ open: holds.length, cap: holds.length });
    await pay(agency, holds[0].id, 100);
    await request();
    await api.bookings.withdraw.mutate({ id: holds[1].id, reason: 'No longer going' });
    await request();
    expect(await refusal(request())).toMatchObject({ reason: 'hold_cap' });
  });

  test('can correct a booking only once it has been sent back, and sees why', async () => {
    const { api, request } = await portalFor(app);
    const traveller = someone({ givenNames: 'Amna' });
    const { id } = await request([traveller]);
    const [{ customerId }] = (await api.bookings.get.query({ id })).travellers;
    const corrected = {
      ...traveller,
      customerId,
      customerVersion: 1,
      person: { ...traveller.person, givenNames: 'Amina' },
    };
    const correct = () =>
      api.bookings.update.mutate({ ...key(), id, version: 1, travellers: [corrected], submit: true });
    expect(await refusal(correct())).toMatchObject({ reason: 'wrong_status' });

    await agency.office.bookings.putOnHold.mutate({ id, reason: 'An internal doubt' });
    expect(JSON.stringify(await api.bookings.get.query({ id }))).not.toContain('internal');
    await agency.office.bookings.sendBack.mutate({ id, reason: 'Check her name' });
    expect((await api.bookings.get.query({ id })).statusReason).toBe('Check her name');
    expect(await correct()).toMatchObject({ status: 'submitted' });
    expect((await confirm(agency, id)).leadName).toBe('Amina Namuna');

    const renamed = { ...corrected, person: { ...corrected.person, givenNames: 'Somebody else' } };
    expect(await refusal(request([renamed], await openDeparture(agency)))).toMatchObject({
      reason: 'booked_elsewhere',
    });
  });

  test('never shows a draft or a departure in planning, and cannot choose the payer or the terms', async () => {
    const { api, partyId, request } = await portalFor(app);
    const draft = await book(agency, { departureId, payerId: partyId, asDraft: true });
    await agency.office.bookings.withdraw.mutate({ id: draft.id, reason: 'Never sent' });
    await book(agency, { departureId, payerId: partyId, asDraft: true });
    expect((await api.bookings.list.query()).items).toEqual([]);

    const planned = await openDeparture(agency, { openForSale: false });
    expect((await api.departures.list.query()).items.map(({ id }) => id)).not.toContain(planned);
    expect(await refusal(request([someone()], planned))).toMatchObject({ status: 404 });
    const overreach = api.bookings.create.mutate({
      ...key(),
      departureId,
      travellers: [someone()],
      payerId: draft.payerId,
      policy: 'credit',
    });
    expect(Object.keys((await refusal(overreach)).fields)).toEqual(['payerId', 'policy']);
  });

  test('still shows a booking after its departure stops selling', async () => {
    const { api, request } = await portalFor(app);
    const closing = await openDeparture(agency);
    const { id } = await request([someone()], closing);
    await agency.office.departures.stopSales.mutate({ id: closing });
    expect((await api.bookings.list.query()).items).toMatchObject([{ id, departure: { id: closing } }]);
  });
});

test('a traveller on an agent’s booking sees the trip, but no amounts, papers or strangers', async () => {
  const { api, partyId } = await portalFor('customer');
  const travellers = [someone({ givenNames: 'Stranger' }), { customerId: partyId, sharing: 'double' }];
  const { id } = await book(agency, {
    departureId,
    payerId: await addAgent(agency),
    travellers,
    note: 'For the agent',
  });
  expect(await refusal(api.bookings.withdraw.mutate({ id, reason: 'Not mine to end' }))).toMatchObject({
    status: 403,
  });
  const { invoices } = await confirm(agency, id);

  const seen = await api.bookings.get.query({ id });
  expect(seen).toMatchObject({ status: 'confirmed', money: null, note: null, invoices: [], receipts: [] });
  expect(seen.travellers).toMatchObject([{ customerId: partyId, price: null }]);
  expect(JSON.stringify([seen, await api.bookings.list.query()])).not.toContain('Stranger');
  expect((await api.bookings.list.query()).items).toMatchObject([{ id, money: null }]);
  expect(await refusal(api.invoices.pdf.query({ id: invoices[0].id }))).toMatchObject({ status: 404 });
});

test('a customer cannot take a whole flight in one request', async () => {
  const { request } = await portalFor('customer');
  expect((await refusal(request(Array.from({ length: 13 }, () => someone())))).fields.travellers).toContain(
    'contact the office',
  );
});

test('a portal user’s own PAN reprices their waiting booking', async () => {
  const { api, request } = await portalFor('customer', agency, { pan: null });
  const { id } = await request();
  await api.profile.update.mutate({ version: 1, pan: 'zzzpz0001z' });
  expect((await api.bookings.get.query({ id })).money.total).toBe(rupees(107_100));
});

describe('a passport that matches somebody else’s customer', () => {
  let serial = 0;
  async function clash() {
    const number = `Z400000${++serial}`;
    const holderId = await addCustomer(agency, {
      givenNames: 'Secret',
      passport: { number, expiresOn: '2030-01-01' },
    });
    const agent = await portalFor('agent');
    const { id } = await agent.request([someone({ givenNames: 'Typed', passport: number.toLowerCase() })]);
    const match = (await agency.office.passports.matches.query()).items.find(
      (item) => item.number === number,
    );
    const resolve = (outcome) => agency.office.passports.resolve.mutate({ id: match.id, outcome });
    return { number, holderId, agent, id, match, resolve };
  }

  test('is neither linked nor revealed, and blocks confirmation until staff resolve it', async () => {
    const { holderId, agent, id, match, resolve } = await clash();
    const seen = await agent.api.bookings.get.query({ id });
    expect(seen.travellers).toMatchObject([
      { name: 'Typed Namuna', person: { passport: { expiresOn: '2032-01-01' } } },
    ]);
    expect(JSON.stringify([seen, await agent.api.travellers.list.query()])).not.toMatch(
      new RegExp(`Secret|${holderId}|unresolved`, 'i'),
    );
    expect(match).toMatchObject({ typed: { name: 'Typed Namuna' }, onFile: { id: holderId } });

    await approve(agency, id);
    expect(await refusal(agency.office.bookings.confirm.mutate({ id }))).toMatchObject({
      reason: 'passport_unresolved',
    });
    await resolve('same_person');
    expect((await confirm(agency, id)).status).toBe('confirmed');
    expect(JSON.stringify(await agent.api.travellers.list.query())).not.toContain('Secret');
    const again = book(agency, { departureId, travellers: [{ customerId: holderId, sharing: 'double' }] });
    expect(await refusal(again)).toMatchObject({ reason: 'already_booked' });
  });

  test('cannot be settled by removing either passport', async () => {
    const { match } = await clash();
    for (const { passport } of [match.typed, match.onFile]) {
      expect(await refusal(agency.office.passports.remove.mutate({ id: passport.id }))).toMatchObject({
        reason: 'passport_unresolved',
      });
    }
  });

  test('gives no sight of a stranger’s booking to someone who takes their details', async () => {
    const stranger = someone({ passport: 'Z4200001' });
    const impostor = await portalFor('customer');
    const payerId = await addCustomer(agency);
    await book(agency, { payerId, travellers: [stranger] });
    const own = await impostor.request([{ ...stranger, customerId: impostor.partyId, customerVersion: 1 }]);
    await book(agency, { payerId, travellers: [stranger] });
    expect(await refusal(book(agency, { travellers: [stranger] }))).toMatchObject({
      reason: 'passport_taken',
    });
    expect((await impostor.api.bookings.list.query()).items).toMatchObject([{ id: own.id }]);
  });

  test('is not linked even when the name and birth date are right too', async () => {
    const traveller = someone({ passport: 'Z4100001' });
    const first = await book(agency, { departureId, travellers: [traveller] });
    const second = await (await portalFor('agent')).request([traveller]);
    const [[known], [typed]] = [
      (await view(agency, first.id)).travellers,
      (await view(agency, second.id)).travellers,
    ];
    expect(typed.customerId).not.toBe(known.customerId);

    const { id } = (await agency.office.passports.matches.query()).items.find(
      (item) => item.number === 'Z4100001',
    );
    expect(
      (await refusal(agency.office.passports.resolve.mutate({ id, outcome: 'same_person' }))).message,
    ).toContain(`${first.number} and ${second.number}`);
  });

  test.each([
    ['typed_is_wrong', 'Secret Namuna'],
    ['on_file_is_wrong', 'Typed Namuna'],
  ])('resolved as %s, it belongs to %s alone', async (outcome, name) => {
    const { number, resolve } = await clash();
    await resolve(outcome);
    expect((await agency.office.customers.list.query({ search: number })).items).toMatchObject([{ name }]);
  });
});

test('a portal cannot use a second booking to change the age or passport of someone on a first', async () => {
  const { request } = await portalFor('agent');
  const child = someone({ birthDate: '2020-01-01', passport: 'Z4300001' });
  const [{ customerId }] = (await view(agency, (await request([child])).id)).travellers;
  const again = async (change) =>
    request([{ ...child, customerId, customerVersion: 1, ...change }], await openDeparture(agency));
  for (const change of [
    { person: { ...child.person, birthDate: '1970-01-01' } },
    { passport: { ...child.passport, number: 'Z4300002' } },
    { passport: { ...child.passport, expiresOn: '2040-01-01' } },
  ]) {
    expect(await refusal(again(change))).toMatchObject({ reason: 'booked_elsewhere' });
  }
  expect(await again({})).toMatchObject({ status: 'submitted' });
});

test('a portal cannot add seats to a booking whose clock its money has stopped', async () => {
  const { api, request } = await portalFor('agent');
  const { id } = await request();
  await pay(agency, id, 100);
  await agency.office.bookings.sendBack.mutate({ id, reason: 'Check the name' });
  const grown = api.bookings.update.mutate({ ...key(), id, version: 1, travellers: [someone(), someone()] });
  expect(await refusal(grown)).toMatchObject({ reason: 'has_money' });
});

test('an agent cannot drop their own PAN, and if the office does, an approved booking goes back to finance', async () => {
  const { api, request, partyId } = await portalFor('agent');
  await agency.office.agents.setCreditLimit.mutate({ id: partyId, creditLimit: rupees(107_100) });
  const { id } = await request();
  await approve(agency, id);
  expect((await refusal(api.profile.update.mutate({ version: 1, pan: null }))).fields).toHaveProperty('pan');
  await agency.office.agents.update.mutate({ id: partyId, version: 1, name: 'Namuna Travels', pan: null });
  expect(await view(agency, id)).toMatchObject({
    financeApproved: false,
    holdExpiresAt: expect.any(String),
    money: { shortfall: rupees(3150) },
  });
});

test('a portal can give a missing passport, but not replace one', async () => {
  const { api, partyId } = await portalFor('customer');
  const add = (number) =>
    api.travellers.addPassport.mutate({ ...key(), customerId: partyId, number, expiresOn: '2032-01-01' });
  await add('Z4400001');
  expect(await refusal(add('Z4400002'))).toMatchObject({ reason: 'passport_on_file' });
  expect((await agency.office.customers.get.query({ id: partyId })).passports).toMatchObject([
    { number: 'Z4400001' },
  ]);
});
