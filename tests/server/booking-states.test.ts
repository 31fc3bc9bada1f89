import { bookings } from '@manzil/core';
import { beforeAll, expect, test } from 'vitest';
import { useAgencies } from '../support/agency.ts';
import { addAgent, book, openDeparture, rupees, someone, view } from '../support/selling.ts';

const openAgency = useAgencies();
let agency;
let shared;
beforeAll(async () => {
  agency = await openAgency();
  shared = {
    departureId: await openDeparture(agency, { capacity: 500 }),
    payerId: await addAgent(agency, rupees(100_000_000)),
  };
});

const MOVES = ['submit', 'sendBack', 'putOnHold', 'resume', 'confirm', 'reject', 'withdraw'];

function move(name, id) {
  const reason = ['submit', 'resume', 'confirm', 'approveFinance'].includes(name) ? undefined : 'A reason';
  return agency.office.bookings[name].mutate({ id, reason });
}

const ROUTES = {
  draft: [],
  submitted: ['approveFinance'],
  needs_correction: ['sendBack'],
  on_hold: ['putOnHold'],
  confirmed: ['approveFinance', 'confirm'],
  rejected: ['reject'],
  expired: [],
  cancelled: ['withdraw'],
};

async function bookingThatIs(status) {
  const { id } = await book(agency, { ...shared, travellers: [someone()], asDraft: status === 'draft' });
  for (const step of ROUTES[status]) await move(step, id);
  const later = { ...agency.system.services, now: () => new Date('2027-01-01') };
  if (status === 'expired') await bookings.expireHold({ ...agency.system, services: later }, id);
  return id;
}

// Written out apart from the product's own table. "same" succeeds and changes nothing; a move not named is refused.
test.each([
  ['draft', { submit: 'submitted', withdraw: 'cancelled' }],
  [
    'submitted',
    {
      submit: 'same',
      resume: 'same',
      sendBack: 'needs_correction',
      putOnHold: 'on_hold',
      confirm: 'confirmed',
      reject: 'rejected',
      withdraw: 'cancelled',
    },
  ],
  ['needs_correction', { submit: 'submitted', sendBack: 'same', reject: 'rejected', withdraw: 'cancelled' }],
  [
    'on_hold',
    {
      putOnHold: 'same',
      resume: 'submitted',
      sendBack: 'needs_correction',
      reject: 'rejected',
      withdraw: 'cancelled',
    },
  ],
  ['confirmed', { confirm: 'same' }],
  ['rejected', { reject: 'same' }],
  ['expired', { reject: 'rejected', submit: 'submitted', withdraw: 'cancelled' }],
  ['cancelled', { withdraw: 'same' }],
])('a booking that is %s makes only its allowed moves', async (status, expected) => {
  const outcomes = {};
  for (const name of MOVES) {
    const id = await bookingThatIs(status);
    const before = await view(agency, id);
    const result = await move(name, id).catch((error) => error.data);
    const after = await view(agency, id);
    expect(before.status).toBe(status);
    if (!result.changed) expect(after).toEqual(before);
    if (result.reason !== 'wrong_status') outcomes[name] = result.changed === false ? 'same' : after.status;
  }
  expect(outcomes).toEqual(expected);
});
