import { beforeAll, expect, test } from 'vitest';
import { useAgencies } from '../support/agency.ts';
import { allPages, refusal } from '../support/api-client.ts';
import { addCustomer, book, key } from '../support/selling.ts';

const openAgency = useAgencies();
let agency;
beforeAll(async () => {
  agency = await openAgency();
});

const passport = (number) => ({ number, expiresOn: '2031-07-19' });

test('a passport is unique in an agency, however it is typed, but not across agencies', async () => {
  await addCustomer(agency, { passport: passport('Z1000001') });
  const clash = await refusal(addCustomer(agency, { givenNames: 'Bilal', passport: passport('z 1000-001') }));
  expect(clash.fields).toEqual({ 'passport.number': 'This passport is on file for Yusuf Namuna.' });
  expect(await addCustomer(await openAgency(), { passport: passport('Z1000001') })).toEqual(
    expect.any(String),
  );
});

test('a renewed passport joins the same customer, and the old number still finds them', async () => {
  const id = await addCustomer(agency, { passport: passport('Z1000002') });
  await agency.office.passports.add.mutate({ ...key(), customerId: id, ...passport('Z1000003') });
  expect((await agency.office.customers.list.query({ search: 'z1000002' })).items).toMatchObject([
    { id, passport: { number: 'Z1000003' } },
  ]);
});

test('a passport number is masked without its permission', async () => {
  const id = await addCustomer(agency, { passport: passport('Z1000456') });
  const sales = (await agency.staff('Sales executive')).api;
  expect(await sales.customers.get.query({ id })).toMatchObject({
    passport: { number: '•••••456' },
    passports: [{ number: '•••••456' }],
  });
  const exempt = sales.customers.update.mutate({ id, version: 1, givenNames: 'Yusuf', tcsExempt: true });
  expect(await refusal(exempt)).toMatchObject({ status: 403, permission: 'finance.exempt_from_tcs' });
});

test('search finds a name in any order, accent or script, a phone in any spelling, and takes symbols as text', async () => {
  const own = await openAgency();
  const zoe = await addCustomer(own, {
    givenNames: 'Zoë',
    surname: "D'Exemple",
    phone: '90000 00042',
    email: 'Zoe@Mail.example',
  });
  const hindi = await addCustomer(own, { givenNames: 'आमिना', surname: 'नमूना' });
  const arabic = await addCustomer(own, { givenNames: 'يُوسُف', surname: null });
  await book(own, { payerId: zoe });
  const found = async (search) =>
    (await own.office.customers.list.query({ search })).items.map(({ id }) => id);
  for (const search of ['dexem zoe', 'ZOË', '+91 90000-00042', '09000000042', '900000', 'zoe@mail'])
    expect([search, await found(search)]).toEqual([search, [zoe]]);
  expect([await found('नमू'), await found('يوسف')]).toEqual([[hindi], [arabic]]);
  for (const search of ['%', '_', "' OR 1=1 --", '\\']) {
    expect([search, await found(search), (await own.office.bookings.list.query({ search })).items]).toEqual([
      search,
      [],
      [],
    ]);
  }
});

test.each(['newest', 'name'])('paging by %s gives every customer once, namesakes too', async (sort) => {
  const own = await openAgency();
  const ids = [];
  for (const givenNames of ['B', 'A', 'B', 'C', 'B', 'A', 'B'])
    ids.push(await addCustomer(own, { givenNames }));
  const listed = await allPages((cursor) => own.office.customers.list.query({ sort, limit: 2, cursor }));
  const seen = listed.map(({ id }) => ids.indexOf(id));
  expect(seen).toEqual(sort === 'name' ? [1, 5, 0, 2, 4, 6, 3] : [6, 5, 4, 3, 2, 1, 0]);
});

test('an edit from a stale copy is a conflict, and an edit is audited without the PAN', async () => {
  const id = await addCustomer(agency);
  await agency.office.customers.update.mutate({ id, version: 1, givenNames: 'Yousuf', pan: 'ZZZPZ0002Z' });
  expect(
    await refusal(agency.checker.customers.update.mutate({ id, version: 1, givenNames: 'Yusef' })),
  ).toMatchObject({ reason: 'stale' });
  expect(
    await agency.sql(
      "SELECT before, after FROM audit_events WHERE subject_id = $1 AND action = 'customers.update'",
      id,
    ),
  ).toEqual([
    {
      before: { name: 'Yusuf Namuna', givenNames: 'Yusuf', pan: '(withheld)' },
      after: { name: 'Yousuf Namuna', givenNames: 'Yousuf', pan: '(withheld)' },
    },
  ]);
});

test('a cursor from nowhere, or from another sort, is refused', async () => {
  const { nextCursor } = await agency.office.customers.list.query({ sort: 'name', limit: 1 });
  for (const cursor of ['nonsense', nextCursor]) {
    expect(
      (await refusal(agency.office.bookings.list.query({ sort: 'largest', cursor }))).fields,
    ).toHaveProperty('cursor');
  }
});
