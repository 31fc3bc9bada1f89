import { expect, test } from 'vitest';
import { snapshot, useAgencies } from '../support/agency.ts';
import { refusal } from '../support/api-client.ts';
import { BRITISH_AGENCY } from '../support/people.ts';
import {
  addAgent,
  addCustomer,
  approve,
  balances,
  book,
  confirm,
  openDeparture,
  pay,
  receiptFor,
  rupees,
  someone,
  taxesOf,
  view,
} from '../support/selling.ts';

const openAgency = useAgencies();

test('an advance is taxed on receipt, and the invoice reverses exactly that', async () => {
  const agency = await openAgency();
  const { id } = await book(agency);
  await pay(agency, id, rupees(53_550));
  expect(await balances(agency)).toEqual({
    Bank: 53_550,
    Receivable: -53_550,
    'Tax on advances': 3550,
    CGST: -1250,
    SGST: -1250,
    TCS: -1050,
  });

  const { invoices, money } = await confirm(agency, id);
  expect(invoices).toMatchObject([{ number: 'INV/26-27/00001', total: rupees(214_200) }]);
  expect(money.balance).toBe(rupees(160_650));
  const afterInvoice = {
    'Deferred revenue': -200_000,
    'Tax on advances': 0,
    CGST: -5000,
    SGST: -5000,
    TCS: -4200,
  };
  expect(await balances(agency)).toEqual({ ...afterInvoice, Bank: 53_550, Receivable: 160_650 });

  await pay(agency, id, rupees(160_650));
  expect(await balances(agency)).toEqual({ ...afterInvoice, Bank: 214_200, Receivable: 0 });
});

test('on an agent’s booking the agent is the buyer, and decides the state', async () => {
  const agency = await openAgency();
  const adults = Array.from({ length: 4 }, () => someone({ sharing: 'quint' }));
  const travellers = [...adults, someone({ sharing: 'quint', birthDate: '2019-01-01' })];
  const { id } = await book(agency, { payerId: await addAgent(agency, rupees(500_000)), travellers });
  expect((await confirm(agency, id)).invoices[0].buyer).toMatchObject({ kind: 'agent' });
  expect(await balances(agency)).toEqual({
    Receivable: 481_950,
    'Deferred revenue': -450_000,
    IGST: -22_500,
    TCS: -9450,
  });
});

test('a domestic tour has no TCS and needs no passport', async () => {
  const agency = await openAgency();
  const { id } = await book(agency, { departureId: await openDeparture(agency, { kind: 'domestic' }) });
  expect(taxesOf((await confirm(agency, id)).money)).toEqual({ 'CGST 2.5%': 5000, 'SGST 2.5%': 5000 });
});

test('an advance keeps the TCS of its own year, and the invoice taxes only the rest', async () => {
  const agency = await openAgency();
  agency.setClock('2026-03-31T05:00:00Z');
  const { id } = await book(agency);
  await pay(agency, id, rupees(110_250));
  agency.setClock('2026-04-01T05:00:00Z');
  const { receipts, invoices } = await confirm(agency, id);
  // Half the base of 2,10,000 at 5%, and half at 2%.
  expect(invoices[0].taxes.tcs).toBe(rupees(5250 + 2100));
  expect([receipts[0].number, invoices[0].number]).toEqual(['RCT/25-26/00001', 'INV/26-27/00001']);
});

test('money paid in full before a rate changes pays in full, though it is verified after', async () => {
  const agency = await openAgency();
  agency.setClock('2026-03-31T05:00:00Z');
  const { id } = await book(agency, { payerId: await addAgent(agency, rupees(500_000)) });
  await approve(agency, id);
  const receipt = await agency.office.receipts.create.mutate(
    receiptFor(id, rupees(220_500), { receivedOn: '2026-03-31' }),
  );
  agency.setClock('2026-04-01T05:00:00Z');
  expect(await refusal(agency.office.bookings.confirm.mutate({ id }))).toMatchObject({
    reason: 'advance_unverified',
  });
  await agency.checker.receipts.verify.mutate({ id: receipt.id });
  await confirm(agency, id);
  expect(await balances(agency)).toMatchObject({ Receivable: 0, TCS: -10_500 });
});

test('nobody approves a total that a new rate has changed without seeing it', async () => {
  const agency = await openAgency();
  agency.setClock('2026-03-31T05:00:00Z');
  const { id } = await book(agency, { payerId: await addAgent(agency, rupees(500_000)) });
  await approve(agency, id);
  agency.setClock('2026-04-01T05:00:00Z');
  expect(await refusal(agency.office.bookings.confirm.mutate({ id }))).toMatchObject({
    reason: 'tax_changed',
  });
  expect((await view(agency, id)).money.total).toBe(rupees(214_200));
  expect((await confirm(agency, id)).invoices).toMatchObject([
    { number: 'INV/26-27/00001', total: rupees(214_200) },
  ]);
});

test('a buyer’s bookings share one TCS threshold, whichever is paid or invoiced first', async () => {
  const agency = await openAgency();
  agency.setClock('2025-06-01T05:00:00Z');
  const payerId = await addCustomer(agency);
  const six = () => Array.from({ length: 6 }, () => someone());
  const first = await book(agency, { payerId, travellers: six() });
  const second = await book(agency, { payerId, travellers: six() });
  await pay(agency, first.id, rupees(661_500));
  await confirm(agency, second.id);
  await confirm(agency, first.id);
  // 12,60,000 in all: 5% of ten lakh, and 20% of the rest.
  expect((await balances(agency)).TCS).toBe(-(50_000 + 52_000));
});

test('giving a PAN lowers the TCS of a booking that is not invoiced, and leaves an invoice alone', async () => {
  const agency = await openAgency();
  const payerId = await addCustomer(agency, { pan: null });
  const invoiced = await book(agency, { payerId });
  await confirm(agency, invoiced.id);
  const waiting = await book(agency, { payerId });
  await agency.office.customers.update.mutate({
    id: payerId,
    version: 1,
    givenNames: 'Yusuf',
    pan: 'ZZZPZ0001Z',
  });
  expect(taxesOf((await view(agency, waiting.id)).money).TCS).toBe(4200);
  expect(taxesOf((await view(agency, invoiced.id)).money).TCS).toBe(10_500);
});

test('money beyond the booking stays on the payer’s account, untaxed', async () => {
  const agency = await openAgency();
  const { id } = await book(agency);
  await pay(agency, id, rupees(215_000));
  const { money, receipts } = await confirm(agency, id);
  expect([money.balance, receipts[0].onAccount]).toEqual([0, rupees(800)]);
  expect(await balances(agency)).toMatchObject({ Receivable: -800, TCS: -4200, 'Tax on advances': 0 });
});

test('an agency on the simple regime has one named tax, on the invoice only', async () => {
  const agency = await openAgency(BRITISH_AGENCY);
  const { id } = await book(agency);
  await approve(agency, id);
  expect(await balances(agency)).toEqual({ Bank: 60_000, Receivable: -60_000 });
  expect((await confirm(agency, id)).invoices[0]).toMatchObject({
    number: 'INV/2026/00001',
    currency: 'GBP',
  });
  expect(await balances(agency)).toEqual({
    Bank: 60_000,
    Receivable: 180_000,
    'Deferred revenue': -200_000,
    VAT: -40_000,
  });
  expect((await refusal(addCustomer(agency, { pan: 'ZZZPZ0001Z' }))).fields).toHaveProperty('pan');
});

test('a locked month takes no postings, and the refusal names it', async () => {
  const agency = await openAgency();
  const { id } = await book(agency);
  await pay(agency, id, 100, { receivedOn: '2026-11-30' });
  const waiting = await agency.office.receipts.create.mutate(
    receiptFor(id, 200, { receivedOn: '2026-11-30' }),
  );
  await agency.sql("UPDATE periods SET status = 'locked' WHERE agency_id = $1", agency.id);

  const before = await snapshot(agency);
  const locked = { status: 400, message: expect.stringContaining('November 2026 is locked') };
  expect(await refusal(agency.checker.receipts.verify.mutate({ id: waiting.id }))).toMatchObject(locked);
  expect(await refusal(pay(agency, id, 300, { receivedOn: '2026-11-01' }))).toMatchObject(locked);
  expect(await snapshot(agency)).toEqual(before);
});

test('each figure of the trial balance opens down to its entries and their booking', async () => {
  const agency = await openAgency();
  const { office } = agency;
  const booking = await book(agency);
  await pay(agency, booking.id, rupees(1000), { receivedOn: '2026-12-01', method: 'cash' });
  await confirm(agency, booking.id);

  const { rows, totalDebit, totalCredit } = await office.trialBalance.get.query();
  expect([rows.length, totalDebit]).toEqual([8, totalCredit]);
  for (const row of rows) {
    let running = row.balance;
    let cursor = null;
    do {
      const page = await office.accounts.ledger.query({ id: row.id, limit: 1, cursor });
      const [line] = page.items;
      expect(line).toMatchObject({ balance: running, booking: { number: booking.number } });
      expect((await office.journals.get.query({ id: line.entry.id })).lines.map(({ id }) => id)).toContain(
        line.id,
      );
      running -= line.amount;
      cursor = page.nextCursor;
    } while (cursor);
    expect(running).toBe(0);
  }
  expect((await office.trialBalance.get.query({ asOf: '2026-12-01' })).rows[0]).toMatchObject({
    name: 'Cash',
    balance: rupees(1000),
  });
  expect((await office.trialBalance.get.query({ asOf: '2026-11-30' })).rows).toEqual([]);
});
