import { startBackend } from '@manzil/cli';
import { bookings, closeServices, createServices, departures, parties, workflows } from '@manzil/core';
import { parseSettings } from '@manzil/settings';
import { expect, test } from 'vitest';
import { scratchInstallation } from '../support/installation.ts';
import { INDIAN_AGENCY } from '../support/people.ts';
import { DEPARTURE, key, someone } from '../support/selling.ts';

const HOLD_MS = 48 * 60 * 60 * 1000;

// It has a database of its own, because a worker serves every agency that it can see.
test('the worker gives back the places of a hold when its time comes', async () => {
  await using stack = new AsyncDisposableStack();
  const { env } = await startBackend(stack, await scratchInstallation(stack));
  const services = stack.adopt(createServices(parseSettings(env)), closeServices);
  const ctx = await workflows.setUpAgency(services, { ...INDIAN_AGENCY, slug: 'worker' });
  const departure = await departures.createDeparture(ctx, {
    ...key(),
    ...DEPARTURE,
    departsOn: '2090-01-01',
    returnsOn: '2090-01-10',
    openForSale: true,
  });
  const payer = await parties.createCustomer(ctx, { ...key(), givenNames: 'Yusuf' });
  const holdEndingIn = (ms, overrides = {}) => {
    const earlier = { ...services, now: () => new Date(Date.now() - HOLD_MS + ms), ...overrides };
    return bookings.createBooking(
      { ...ctx, services: earlier },
      { ...key(), departureId: departure.id, payerId: payer.id, travellers: [someone()] },
    );
  };
  const untilExpired = ({ id }) =>
    expect.poll(async () => (await bookings.getBooking(ctx, id)).status, { timeout: 60_000 }).toBe('expired');

  const withItsJobLost = await holdEndingIn(-1000, { jobs: { enqueue: async () => {} } });
  stack.adopt(await workflows.startWorker(services), (worker) => worker.stop());
  await untilExpired(withItsJobLost);

  const [soon, later] = [await holdEndingIn(1500), await holdEndingIn(HOLD_MS)];
  await untilExpired(soon);
  expect((await bookings.getBooking(ctx, soon.id)).history[0]).toMatchObject({ actor: 'Manzil' });
  expect((await bookings.getBooking(ctx, later.id)).status).toBe('submitted');
  expect((await departures.getDeparture(ctx, departure.id)).seatsTaken).toBe(1);
});
