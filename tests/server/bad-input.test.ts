import { MAX_BODY_BYTES } from '@manzil/api';
import { beforeAll, expect, test } from 'vitest';
import { snapshot, useAgencies } from '../support/agency.ts';
import { refusal } from '../support/api-client.ts';
import { book, DEPARTURE, key, receiptFor, someone } from '../support/selling.ts';

const openAgency = useAgencies();
let agency;
let goodInput;
let untouched;
let user;
beforeAll(async () => {
  agency = await openAgency();
  user = await agency.staff('CEO');
  const { id, departureId, payerId } = await book(agency);
  goodInput = {
    'departures.create': { ...key(), ...DEPARTURE, openForSale: true },
    'customers.create': { ...key(), givenNames: 'Bilal' },
    'bookings.create': { ...key(), departureId, payerId, travellers: [someone()] },
    'receipts.create': receiptFor(id, 100),
    'bookings.reject': { id, reason: 'A reason' },
  };
  untouched = await snapshot(agency);
});

const price = (amount) => ({ category: 'adult', sharing: 'quad', amount });
const second = (details) => ({ travellers: [someone(), someone(details)] });

test.each([
  ['departures.create', { title: undefined }, 'title', 'required'],
  ['departures.create', { title: '   ' }, 'title', 'required'],
  ['departures.create', { title: 'A\u0000B' }, 'title', 'hidden character'],
  ['departures.create', { title: 'A\ud800' }, 'title', 'hidden character'],
  ['departures.create', { kind: 'cruise' }, 'kind', 'Choose one'],
  ['departures.create', { departsOn: '2027-02-30' }, 'departsOn', 'date that exists'],
  ['departures.create', { departsOn: '2026-12-17' }, 'departsOn', 'has passed'],
  ['departures.create', { returnsOn: '2027-01-31' }, 'returnsOn', 'before the departure'],
  ['departures.create', { capacity: 0 }, 'capacity', '1 or more'],
  ['departures.create', { capacity: 4.5 }, 'capacity', 'whole number'],
  ['departures.create', { seatsTaken: 3 }, 'seatsTaken', 'no such field'],
  ['departures.create', { prices: [] }, 'prices', 'adult price'],
  ['departures.create', { prices: [price(-1)] }, 'prices.0.amount', 'negative'],
  ['departures.create', { prices: [price(0)] }, 'prices.0.amount', 'Only an infant'],
  ['departures.create', { prices: [price(1), price(2)] }, 'prices.1.amount', 'two prices'],
  ['customers.create', { idempotencyKey: undefined }, 'idempotencyKey', 'required'],
  ['customers.create', { givenNames: '123' }, 'givenNames', 'one letter'],
  ['customers.create', { phone: '12345' }, 'phone', 'not a phone number'],
  ['customers.create', { email: 'bilal@' }, 'email', 'e-mail address'],
  ['customers.create', { pan: 'ZZZ' }, 'pan', 'valid PAN'],
  ['customers.create', { gstin: '22AAAAA0000A1Z5' }, 'gstin', 'valid GSTIN'],
  ['customers.create', { gstin: '27ZZZFZ9999Z1ZD', stateCode: '32' }, 'stateCode', 'Maharashtra'],
  ['bookings.create', { departureId: '42' }, 'departureId', 'Choose one'],
  ['bookings.create', { travellers: [] }, 'travellers', 'at least one'],
  [
    'bookings.create',
    { travellers: [{ sharing: 'double' }] },
    'travellers.0.customerId',
    'Choose a traveller',
  ],
  ['bookings.create', { travellers: [{ ...someone(), price: 1 }] }, 'travellers.0.price', 'no such field'],
  [
    'bookings.create',
    second({ birthDate: '1964-02-31' }),
    'travellers.1.person.birthDate',
    'date that exists',
  ],
  ['bookings.create', second({ birthDate: '2026-12-19' }), 'travellers.1.person.birthDate', 'future'],
  [
    'bookings.create',
    second({ passport: '1.23457E+11' }),
    'travellers.1.passport.number',
    'letters and digits',
  ],
  ['receipts.create', { amount: -100 }, 'amount', 'negative'],
  ['receipts.create', { amount: 0 }, 'amount', 'above zero'],
  ['receipts.create', { amount: 10.5 }, 'amount', 'whole number'],
  ['receipts.create', { amount: '100' }, 'amount', 'whole number'],
  ['receipts.create', { amount: 9e15 }, 'amount', 'too large'],
  ['receipts.create', { receivedOn: '2026-12-19' }, 'receivedOn', 'future'],
  ['receipts.create', { receivedOn: '2016-12-18' }, 'receivedOn', 'Check the year'],
  ['bookings.reject', { reason: '' }, 'reason', 'required'],
])('%s refuses %j beside its field, and writes nothing', async (path, change, field, words) => {
  const { status, fields } = await refusal(agency.office[path].mutate({ ...goodInput[path], ...change }));
  expect({ status, fields }).toEqual({ status: 400, fields: { [field]: expect.stringContaining(words) } });
  expect(await snapshot(agency)).toEqual(untouched);
});

test.each([
  ['broken JSON', '{"givenNames":', 400],
  ['a list where an object belongs', '[1]', 400],
  ['nothing', '', 400],
  ['more than the limit', JSON.stringify({ givenNames: 'x'.repeat(MAX_BODY_BYTES) }), 413],
])('a request of %s is refused without internals', async (_, body, status) => {
  const response = await user.post('customers.create', body);
  expect(response.status).toBe(status);
  expect(await response.text()).not.toMatch(/stack|node_modules/);
});
