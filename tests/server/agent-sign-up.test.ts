import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { useAgencies } from '../support/agency.ts';
import { refusal, statusOf, visitor } from '../support/api-client.ts';
import { A_PDF, aDocument } from '../support/files.ts';
import { BRITISH_AGENCY } from '../support/people.ts';
import { addAgent, book, key, openDeparture, someone } from '../support/selling.ts';
import { agentForm, linkFrom, signUpAgent } from '../support/signing-in.ts';

const openAgency = useAgencies();
let agency;
beforeAll(async () => {
  agency = await openAgency();
});

const browse = (app) => visitor(agency.services, app);
const DEAD = { status: 400, reason: 'dead_link' };

describe('an agent who signs up', () => {
  const statusNow = async ({ api }) => (await api.auth.me.query()).agentStatus;

  async function applicant(details) {
    const user = await signUpAgent(agency, details);
    await user.api.agent.application.update.mutate({
      version: 1,
      name: 'Namuna Hajj Services',
      address: 'Sample Road',
    });
    await user.api.agent.application.addDocument.mutate(aDocument());
    await user.api.agent.application.submit.mutate();
    return user;
  }

  test.each([
    [{ pan: undefined }, 'pan'],
    [{ pan: 'ZZZ' }, 'pan'],
    [{ gstin: '27ZZZFZ9999Z1ZD' }, 'pan'],
    [{ phone: '12' }, 'phone'],
    [{ agreementId: undefined }, 'agreementId'],
    [{ agreementId: 'older wording' }, 'agreementId'],
  ])('with %j is told what is wrong', async (details, field) => {
    expect(Object.keys((await refusal(signUpAgent(agency, details))).fields)).toEqual([field]);
  });

  test('outside India needs no PAN', async () => {
    const { api } = await signUpAgent(await openAgency(BRITISH_AGENCY), {
      pan: undefined,
      phone: '07400 123456',
    });
    expect((await api.agent.application.get.query()).missing).toEqual(['an address', 'a document']);
  });

  test('books only once the application is complete and approved, and not while suspended', async () => {
    const fresh = await openAgency();
    const user = await signUpAgent(fresh);
    const { application, bookings } = user.api.agent;
    const id = user.agentId;
    const departureId = await openDeparture(fresh);
    const mayBook = async () => [
      await statusOf(bookings.create.mutate({ ...key(), departureId, travellers: [someone()] })),
      await statusOf(book(fresh, { departureId, payerId: id })),
    ];
    expect(await refusal(application.submit.mutate())).toMatchObject({
      message: 'The application still needs an address and a document.',
    });
    expect(await statusOf(fresh.office.agents.approve.mutate({ id }))).toBe(409);
    await application.update.mutate({ version: 1, name: 'Namuna Hajj Services', address: 'Sample Road' });
    await application.addDocument.mutate(aDocument());
    await application.submit.mutate();
    expect([await fresh.office.agents.queueSize.query(), await mayBook()]).toEqual([{ size: 1 }, [403, 409]]);
    expect((await fresh.office.agents.application.query({ id })).agreement).toMatchObject({
      by: 'Idris Namuna',
      text: expect.stringContaining('Test Tours'),
    });

    await fresh.office.agents.approve.mutate({ id });
    expect(await mayBook()).toEqual([200, 200]);
    expect(await statusOf(application.update.mutate({ version: 2, name: 'Another firm' }))).toBe(409);
    await fresh.office.agents.suspend.mutate({ id, reason: 'Cheques bounced.' });
    expect([await mayBook(), (await application.get.query()).statusReason]).toEqual([
      [403, 409],
      'Cheques bounced.',
    ]);
    expect(await statusOf(application.submit.mutate())).toBe(409);
    await fresh.office.agents.approve.mutate({ id });
    expect(await mayBook()).toEqual([200, 200]);
  });

  test('and is rejected reads why and can apply again, and a change takes it out of the queue', async () => {
    const user = await applicant();
    const { application } = user.api.agent;
    await agency.office.agents.reject.mutate({ id: user.agentId, reason: 'The scan is blurred.' });
    expect(await application.get.query()).toMatchObject({
      status: 'rejected',
      statusReason: 'The scan is blurred.',
    });
    await application.submit.mutate();
    expect(await application.update.mutate({ version: 3, name: 'Namuna Hajj Services' })).toMatchObject({
      changed: false,
    });
    expect(await statusNow(user)).toBe('pending');
    await application.update.mutate({ version: 3, name: 'Somebody else' });
    expect([
      await statusNow(user),
      await statusOf(agency.office.agents.approve.mutate({ id: user.agentId })),
    ]).toEqual(['applying', 409]);
  });

  test('is approved only as staff read it', async () => {
    const { api, agentId: id } = await applicant();
    const { version } = await agency.office.agents.application.query({ id });
    await api.agent.application.addDocument.mutate(aDocument());
    await api.agent.application.submit.mutate();
    expect(await refusal(agency.office.agents.approve.mutate({ id, version }))).toMatchObject({
      reason: 'stale',
    });
  });

  test('with another agent’s PAN gets a firm of their own, and only staff are told', async () => {
    const existing = await addAgent(agency);
    const user = await applicant({ pan: 'ZZZFZ0201Z' });
    expect(user.agentId).not.toBe(existing);
    expect(JSON.stringify(await user.api.agent.application.get.query())).not.toContain(existing);
    expect((await agency.office.agents.application.query({ id: user.agentId })).samePanAs).toContainEqual({
      id: existing,
      name: 'Namuna Travels',
    });
  });

  test('has documents checked by content and size, stored encrypted, and nothing left of a refused or removed one', async () => {
    const fresh = await openAgency();
    const { application } = (await signUpAgent(fresh)).api.agent;
    const folder = path.join(fresh.services.settings.MANZIL_FILES_DIR, fresh.id);
    const sized = (bytes) => Buffer.concat([A_PDF, Buffer.alloc(bytes - A_PDF.length)]).toString('base64');
    for (const [base64, words] of [
      [btoa('<html><script></script>'), 'not a PDF'],
      ['', 'empty'],
      [sized(5 * 1024 * 1024 + 1), 'at most 5 MB'],
    ])
      expect((await refusal(application.addDocument.mutate(aDocument({ base64 })))).fields.base64).toContain(
        words,
      );
    await application.removeDocument.mutate({
      id: (await application.addDocument.mutate(aDocument({ base64: sized(5 * 1024 * 1024) }))).id,
    });

    const upload = aDocument({ name: '../"पैन".exe' });
    const { id } = await application.addDocument.mutate(upload);
    expect((await application.addDocument.mutate(upload)).id).toBe(id);
    expect(readdirSync(folder)).toEqual([id]);
    expect(readFileSync(path.join(folder, id)).includes('%PDF')).toBe(false);
    expect(await fresh.office.agents.downloadDocument.mutate({ id })).toEqual({
      name: '..--पैन-.pdf',
      contentType: 'application/pdf',
      base64: upload.base64,
    });
  });

  test('cannot finish with a link that was made for the customer portal', async () => {
    const form = await agentForm(agency);
    const link = await linkFrom(form.email, () => browse('agent').api.agentSignUp.begin.mutate(form));
    expect(await refusal(browse('customer').api.auth.confirm.mutate(link))).toMatchObject(DEAD);
  });
});
