import { bookings } from '@manzil/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { useAgencies } from '../support/agency.ts';
import { allPages, refusal } from '../support/api-client.ts';
import {
  addAgent,
  addCustomer,
  approve,
  book,
  confirm,
  DEPARTURE,
  key,
  openDeparture,
  pay,
  placesLeft,
  rupees,
  someone,
  view,
} from '../support/selling.ts';

const openAgency = useAgencies();
let agency;
let api;
beforeAll(async () => {
  agency = await openAgency();
  api = agency.office.bookings;
});

const onFile = (customerId, sharing = 'double') => ({ customerId, sharing });
const infant = () => someone({ birthDate: '2026-01-01', sharing: 'no_bed' });

describe('who travels', () => {
  test('the server prices each traveller by age, and an infant takes no seat', async () => {
    const departureId = await openDeparture(agency, { capacity: 2 });
    const { id } = await book(agency, {
      departureId,
      travellers: [someone(), someone({ birthDate: '2020-01-01' }), infant()],
    });
    const { travellers, payer } = await view(agency, id);
    expect(travellers.map(({ category, price }) => [category, price / 100])).toEqual([
      ['adult', 100_000],
      ['child', 80_000],
      ['infant', 20_000],
    ]);
    expect(travellers.map(({ customerId }) => customerId)).not.toContain(payer.id);
    expect(await agency.office.departures.get.query({ id: departureId })).toMatchObject({
      status: 'full',
      seatsHeld: 2,
      infants: 1,
    });
  });

  test('an infant needs an adult, and a room with no price is not sold', async () => {
    expect((await refusal(book(agency, { travellers: [infant()] }))).fields).toHaveProperty('travellers');
    const single = [someone(), someone({ sharing: 'single' })];
    expect((await refusal(book(agency, { travellers: single }))).fields).toEqual({
      'travellers.1.sharing': expect.stringContaining('no price'),
    });
  });

  test('someone with one name is booked and invoiced under it', async () => {
    const { id } = await book(agency, { travellers: [someone({ givenNames: 'Rehana', surname: null })] });
    expect(await confirm(agency, id)).toMatchObject({
      leadName: 'Rehana',
      travellers: [{ person: { surname: null } }],
    });
  });

  test('nobody is on one departure twice, until their first booking ends', async () => {
    const person = await addCustomer(agency);
    const first = await book(agency, { travellers: [onFile(person)] });
    const again = () =>
      book(agency, { departureId: first.departureId, travellers: [someone(), onFile(person)] });
    expect((await refusal(again())).fields).toEqual({
      'travellers.1.customerId': expect.stringContaining(first.number),
    });
    await api.reject.mutate({ id: first.id, reason: 'Booked in error' });
    expect(await again()).toMatchObject({ status: 'submitted' });
  });

  test('typing someone in again finds the payer’s own record, and never another’s', async () => {
    const relative = someone({ givenNames: 'Zoë', surname: 'D’Exemple' });
    const holder = someone({ passport: 'Z7000001' });
    const { departureId, payerId } = await book(agency, { travellers: [relative, holder] });
    const respelt = { ...relative, person: { ...relative.person, givenNames: 'ZOE', surname: 'dexemple' } };
    expect(await refusal(book(agency, { departureId, payerId, travellers: [respelt] }))).toMatchObject({
      reason: 'already_booked',
    });
    expect(await refusal(book(agency, { departureId, travellers: [holder] }))).toMatchObject({
      reason: 'passport_taken',
    });
    const twice = someone();
    expect((await refusal(book(agency, { travellers: [twice, twice] }))).message).toContain('twice');
  });

  test('two people with one birthday are not merged if their sex or the order of their names differs', async () => {
    const travellers = [
      someone({ givenNames: 'Noor', surname: 'Ali', sex: 'M' }),
      someone({ givenNames: 'Ali', surname: 'Noor', sex: 'M' }),
      someone({ givenNames: 'Noor', surname: 'Ali', sex: 'F' }),
    ];
    expect((await view(agency, (await book(agency, { travellers })).id)).travellerCount).toBe(3);
  });

  test('a corrected name reaches the booking, and a corrected age blocks it until it is priced again', async () => {
    const { id, departureId } = await book(agency, { travellers: [someone(), infant()] });
    await approve(agency, id);
    const [adult, baby] = (await view(agency, id)).travellers;
    await agency.office.customers.update.mutate({
      id: adult.customerId,
      version: 1,
      givenNames: 'Amina',
      birthDate: '1971-01-01',
    });
    await agency.office.customers.update.mutate({
      id: baby.customerId,
      version: 1,
      givenNames: 'Bilal',
      birthDate: '2016-01-01',
    });
    expect(await view(agency, id)).toMatchObject({
      leadName: 'Amina Namuna',
      travellers: [{ outdated: false }, { outdated: true }],
    });
    expect(await refusal(api.confirm.mutate({ id }))).toMatchObject({ reason: 'traveller_changed' });

    const edit = (first) =>
      api.update.mutate({ ...key(), id, version: 1, travellers: [first, onFile(baby.customerId)] });
    const fromOldCopy = { ...someone(), customerId: adult.customerId, customerVersion: 1 };
    expect(await refusal(edit(fromOldCopy))).toMatchObject({ reason: 'stale' });
    await edit(onFile(adult.customerId));
    expect([(await confirm(agency, id)).money.value, await placesLeft(agency, departureId)]).toEqual([
      rupees(180_000),
      38,
    ]);
  });

  test('a namesake with the same birthday under another payer is allowed, and pointed out', async () => {
    const traveller = someone();
    const first = await book(agency, { travellers: [traveller] });
    const second = await book(agency, { departureId: first.departureId, travellers: [traveller] });
    expect((await view(agency, second.id)).travellers[0].namesakeOn).toMatchObject({ number: first.number });
  });
});

describe('places', () => {
  test('a draft holds nothing, and takes the price of the day it is submitted', async () => {
    const { id, departureId } = await book(agency, { asDraft: true });
    expect(await placesLeft(agency, departureId)).toBe(40);
    const prices = [{ category: 'adult', sharing: 'double', amount: rupees(110_000) }];
    await agency.office.departures.update.mutate({ ...DEPARTURE, id: departureId, version: 1, prices });
    await api.submit.mutate({ id });
    expect([await placesLeft(agency, departureId), (await view(agency, id)).money.value]).toEqual([
      38,
      rupees(220_000),
    ]);
  });

  test('a held place keeps its price through a correction, and a new one takes today’s', async () => {
    const { id, departureId } = await book(agency, { travellers: [someone()] });
    const prices = [{ category: 'adult', sharing: 'double', amount: rupees(110_000) }];
    await agency.office.departures.update.mutate({ ...DEPARTURE, id: departureId, version: 1, prices });
    const [first] = (await view(agency, id)).travellers;
    await api.update.mutate({ ...key(), id, version: 1, travellers: [onFile(first.customerId), someone()] });
    expect((await view(agency, id)).travellers.map(({ price }) => price / 100)).toEqual([100_000, 110_000]);
    expect(
      await refusal(api.update.mutate({ ...key(), id, version: 1, travellers: [someone()] })),
    ).toMatchObject({ status: 409, reason: 'stale' });
  });

  test('nothing is booked at a total other than the one shown, or on a departure that is not on sale', async () => {
    expect(await refusal(book(agency, { expectedTotal: rupees(200_000) }))).toMatchObject({
      reason: 'price_changed',
    });
    const departureId = await openDeparture(agency, { openForSale: false });
    expect(await refusal(book(agency, { departureId }))).toMatchObject({ reason: 'departure_closed' });
  });

  test('an edit of a departure cannot strand its bookings', async () => {
    const { departureId: id } = await book(agency, {
      travellers: [someone(), someone(), someone({ birthDate: '2025-02-20', sharing: 'no_bed' })],
    });
    const fieldRefused = async (change) =>
      Object.keys(
        (await refusal(agency.office.departures.update.mutate({ ...DEPARTURE, id, version: 1, ...change })))
          .fields,
      );
    expect(await fieldRefused({ capacity: 1 })).toEqual(['capacity']);
    expect(await fieldRefused({ kind: 'domestic' })).toEqual(['kind']);
    expect(await fieldRefused({ returnsOn: '2027-02-20' })).toEqual(['returnsOn']);
  });

  test('a hold lasts until its set time, unless a verified receipt or an extension comes first', async () => {
    const own = await openAgency();
    const departureId = await openDeparture(own);
    const [unpaid, paid, extended] = [
      await book(own, { departureId }),
      await book(own, { departureId }),
      await book(own, { departureId }),
    ];
    expect((await view(own, unpaid.id)).holdExpiresAt).toBe('2026-12-20T05:00:00.000Z');
    await pay(own, paid.id, 100);
    await own.office.bookings.extendHold.mutate({ id: extended.id, hours: 72 });

    own.setClock('2026-12-20T04:59:59Z');
    expect(await bookings.expireLapsedHolds(own.system)).toBe(0);
    own.setClock('2026-12-20T05:00:00Z');
    for (const { id } of [unpaid, paid, extended]) await bookings.expireHold(own.system, id);
    expect((await own.office.bookings.list.query({ status: 'expired' })).items).toMatchObject([
      { id: unpaid.id },
    ]);
    expect(await placesLeft(own, departureId)).toBe(36);

    await own.office.bookings.submit.mutate({ id: unpaid.id });
    expect([await placesLeft(own, departureId), (await view(own, unpaid.id)).holdExpiresAt]).toEqual([
      34,
      '2026-12-22T05:00:00.000Z',
    ]);
  });
});

describe('approval', () => {
  const queue = async (name, departureId) =>
    (await api.list.query({ queue: name, departureId })).items.map(({ id }) => id);

  test.each([
    ['full', 214_200],
    ['deposit', 53_550],
  ])('under the %s policy finance needs %d, to the paisa', async (policy, needed) => {
    const { id } = await book(agency, { policy });
    await pay(agency, id, rupees(needed) - 1);
    expect(await refusal(api.approveFinance.mutate({ id }))).toMatchObject({
      reason: 'policy_not_met',
      message: expect.stringContaining('₹0.01'),
    });
    await pay(agency, id, 1);
    expect(await api.approveFinance.mutate({ id })).toMatchObject({ changed: true });
  });

  test('credit is for agents, counts what is approved and unpaid, and comes back when paid', async () => {
    expect((await refusal(book(agency, { policy: 'credit' }))).fields).toHaveProperty('policy');
    const payerId = await addAgent(agency, rupees(300_000));
    const [first, second] = [await book(agency, { payerId }), await book(agency, { payerId })];
    await api.approveFinance.mutate({ id: first.id });
    expect((await view(agency, first.id)).holdExpiresAt).toBeNull();
    expect((await view(agency, second.id)).money.shortfall).toBe(rupees(128_400));
    expect(await refusal(api.approveFinance.mutate({ id: second.id }))).toMatchObject({
      reason: 'policy_not_met',
    });
    await pay(agency, first.id, rupees(128_400));
    await api.approveFinance.mutate({ id: second.id });
    expect((await agency.office.agents.get.query({ id: payerId })).credit).toMatchObject({
      used: rupees(300_000),
      left: 0,
    });
  });

  test('a booking goes through finance, then operations, and again after a correction', async () => {
    const { id, departureId } = await book(agency);
    const queues = async () => [await queue('finance', departureId), await queue('operations', departureId)];
    expect(await refusal(api.confirm.mutate({ id }))).toMatchObject({ reason: 'awaiting_finance' });
    expect(await queues()).toEqual([[id], []]);
    await approve(agency, id);
    expect(await queues()).toEqual([[], [id]]);

    await api.sendBack.mutate({ id, reason: 'Check the spelling' });
    expect(await view(agency, id)).toMatchObject({
      status: 'needs_correction',
      statusReason: 'Check the spelling',
    });
    expect([await queues(), await placesLeft(agency, departureId)]).toEqual([[[], []], 38]);
    await api.submit.mutate({ id });
    expect(await queues()).toEqual([[id], []]);
    expect(await refusal(api.approveFinance.mutate({ id, version: 1 }))).toMatchObject({ reason: 'stale' });
  });

  test('an edit or a new policy withdraws finance’s approval, and restarts an unpaid clock', async () => {
    const { id } = await book(agency, { payerId: await addAgent(agency, rupees(500_000)) });
    const unapproved = { financeApproved: false, holdExpiresAt: expect.any(String) };
    await approve(agency, id);
    await api.update.mutate({ ...key(), id, version: 1, travellers: [someone()] });
    expect(await view(agency, id)).toMatchObject(unapproved);
    await approve(agency, id);
    await api.setPolicy.mutate({ id, policy: 'full' });
    expect(await view(agency, id)).toMatchObject(unapproved);
  });

  test('a paid booking that shrinks shows the money to return, and a draft takes none', async () => {
    const { id, departureId } = await book(agency);
    await pay(agency, id, rupees(214_200));
    await api.update.mutate({ ...key(), id, version: 1, travellers: [someone()] });
    expect([(await confirm(agency, id)).money.balance, await queue('refund', departureId)]).toEqual([
      rupees(-107_100),
      [id],
    ]);
    expect(await refusal(pay(agency, (await book(agency, { asDraft: true })).id, 100))).toMatchObject({
      reason: 'wrong_status',
    });
  });

  test('a rejected booking frees its places and shows the money that it holds', async () => {
    const { id, departureId } = await book(agency);
    await pay(agency, id, rupees(1000));
    expect(await refusal(api.withdraw.mutate({ id, reason: 'Changed their mind' }))).toMatchObject({
      reason: 'has_money',
    });
    await api.reject.mutate({ id, reason: 'No visa' });
    expect([await placesLeft(agency, departureId), (await view(agency, id)).money.balance]).toEqual([
      40,
      rupees(-1000),
    ]);
    expect(await queue('refund', departureId)).toEqual([id]);
  });
});

test.each([
  ['departure', [1, 3, 0, 2, 4]],
  ['largest', [3, 1, 4, 2, 0]],
  ['oldest', [0, 1, 2, 3, 4]],
])('paging bookings by %s gives each once, in order', async (sort, expected) => {
  const payerId = await addCustomer(agency);
  const trips = [await openDeparture(agency), await openDeparture(agency, { departsOn: '2027-01-20' })];
  const ids = [];
  for (const index of [0, 1, 2, 3, 4]) {
    const travellers = index % 2 ? [someone(), someone()] : [someone()];
    ids.push((await book(agency, { payerId, departureId: trips[index % 2], travellers })).id);
  }
  const pages = await allPages((cursor) => api.list.query({ partyId: payerId, sort, limit: 2, cursor }));
  expect(pages.map(({ id }) => ids.indexOf(id))).toEqual(expected);
});
