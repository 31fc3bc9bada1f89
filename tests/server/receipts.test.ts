import { beforeAll, expect, test } from 'vitest';
import { useAgencies } from '../support/agency.ts';
import { refusal } from '../support/api-client.ts';
import { book, pay, receiptFor, rupees, view } from '../support/selling.ts';

const openAgency = useAgencies();
let agency;
beforeAll(async () => {
  agency = await openAgency();
});

const record = (api, ...receipt) => api.receipts.create.mutate(receiptFor(...receipt));

test('a receipt moves nothing until a second person verifies it', async () => {
  const cashier = (await agency.staff('Cashier')).api;
  const accountant = (await agency.staff('Accountant')).api;
  const booking = await book(agency);
  const { id } = await record(cashier, booking.id, rupees(1000));
  expect(await view(agency, booking.id)).toMatchObject({
    money: { paid: 0, toVerify: rupees(1000) },
    holdExpiresAt: expect.any(String),
    receipts: [{ number: null, entryId: null }],
  });

  expect(await accountant.receipts.verify.mutate({ id })).toEqual({ id, changed: true });
  expect(await accountant.receipts.verify.mutate({ id })).toEqual({ id, changed: false });
  expect(await view(agency, booking.id)).toMatchObject({
    money: { paid: rupees(1000) },
    holdExpiresAt: null,
    receipts: [{ decidedBy: 'Accountant' }],
  });
});

test('whoever recorded a receipt can neither verify nor reject it', async () => {
  const { id } = await record(agency.office, (await book(agency)).id, 100);
  const needsSecondPerson = { status: 403, permission: 'finance.approve_own' };
  expect(await refusal(agency.office.receipts.verify.mutate({ id }))).toMatchObject(needsSecondPerson);
  expect(await refusal(agency.office.receipts.reject.mutate({ id, reason: 'Mine' }))).toMatchObject({
    ...needsSecondPerson,
    permission: 'finance.reverse_own',
  });
});

test('the CEO may verify their own, and the audit log says so', async () => {
  const ceo = (await agency.staff('CEO')).api;
  const { id } = await record(ceo, (await book(agency)).id, 100);
  await ceo.receipts.verify.mutate({ id });
  const events = await agency.sql('SELECT action FROM audit_events WHERE subject_id = $1 ORDER BY id', id);
  expect(events.map(({ action }) => action)).toEqual([
    'receipts.create',
    'finance.approve_own',
    'receipts.verify',
  ]);
});

test('a rejected receipt takes no number, has no paper, and cannot be verified afterwards', async () => {
  const booking = await book(agency);
  const { id } = await record(agency.office, booking.id, 100);
  await agency.checker.receipts.reject.mutate({ id, reason: 'Not in the bank' });
  expect(await refusal(agency.checker.receipts.verify.mutate({ id }))).toMatchObject({ status: 409 });
  expect(await refusal(agency.office.receipts.pdf.query({ id }))).toMatchObject({ status: 409 });
  expect((await view(agency, booking.id)).receipts).toMatchObject([
    { number: null, rejectionReason: 'Not in the bank' },
  ]);
  expect(await record(agency.office, booking.id, 100)).toMatchObject({ changed: true });
});

test('two real receipts of one amount on one day are both kept, after a prompt', async () => {
  const booking = await book(agency);
  await record(agency.office, booking.id, rupees(5000));
  const second = receiptFor(booking.id, rupees(5000));
  expect(await refusal(agency.office.receipts.create.mutate(second))).toMatchObject({
    status: 409,
    reason: 'possible_duplicate',
  });
  await agency.office.receipts.create.mutate({ ...second, notDuplicate: true });
  expect((await view(agency, booking.id)).receipts).toMatchObject([{ hasTwin: false }, { hasTwin: true }]);
});

test('the same key with other input is a conflict, and keys belong to their caller', async () => {
  const receipt = receiptFor((await book(agency)).id, 100);
  const first = await agency.office.receipts.create.mutate(receipt);
  expect(await refusal(agency.office.receipts.create.mutate({ ...receipt, amount: 200 }))).toMatchObject({
    status: 409,
    reason: 'key_reused',
  });
  expect((await agency.checker.receipts.create.mutate({ ...receipt, amount: 200 })).id).not.toBe(first.id);
});

test('cash stops short of two lakh, for one booking and for one person in a day', async () => {
  const first = await book(agency);
  const second = await book(agency, { payerId: first.payerId });
  await pay(agency, first.id, rupees(150_000), { method: 'cash', receivedOn: '2026-12-11' });
  const cash = (booking, amount, receivedOn) =>
    record(agency.office, booking.id, rupees(amount), { method: 'cash', receivedOn });
  expect((await refusal(cash(first, 50_000, '2026-12-18'))).fields.amount).toContain('for one booking');
  expect((await refusal(cash(second, 50_000, '2026-12-11'))).fields.amount).toContain('in a day');
  expect(await cash(first, 49_999.99, '2026-12-18')).toMatchObject({ changed: true });
});

test('a receipt verified after its booking was rejected goes on account', async () => {
  const booking = await book(agency);
  const { id } = await record(agency.office, booking.id, rupees(1000));
  await agency.office.bookings.reject.mutate({ id: booking.id, reason: 'No visa' });
  await agency.checker.receipts.verify.mutate({ id });
  expect(await view(agency, booking.id)).toMatchObject({
    money: { paid: 0 },
    receipts: [{ onAccount: rupees(1000) }],
  });
  expect(await refusal(record(agency.office, booking.id, 100))).toMatchObject({ status: 409 });
});
