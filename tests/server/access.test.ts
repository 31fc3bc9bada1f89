import { appRouter, createContext, describeProcedures, mountedRouters } from '@manzil/api';
import { ALL_PERMISSIONS } from '@manzil/rules';
import { beforeAll, describe, expect, test } from 'vitest';
import { useAgencies } from '../support/agency.ts';
import { addAgent, addCustomer } from '../support/selling.ts';

const openAgency = useAgencies();

// Taken from the router itself, so that every future procedure is covered.
const procedures = describeProcedures();
const isStaff = ({ access }) => ALL_PERMISSIONS.includes(access);
const audienceOf = (procedure) => (isStaff(procedure) ? 'staff' : procedure.access);

let agency;
let users;
beforeAll(async () => {
  agency = await openAgency();
  users = {
    staff: await agency.staff('CEO'),
    agent: await agency.portal('agent', await addAgent(agency)),
    customer: await agency.portal('customer', await addCustomer(agency)),
  };
});

/** Calls the whole router, not one app's part of it, with input that no schema accepts: a 400 means that access was granted. */
async function answerTo(user, path) {
  const headers = new Headers(user ? { authorization: `Bearer ${user.session().access_token}` } : {});
  const caller = appRouter.createCaller(
    createContext(agency.runtime, 'staff', headers, { getAll: () => [], setAll() {} }),
  );
  const error = await caller[path]({ noSuchField: true }).then(
    () => ({ code: 'OK' }),
    (thrown) => thrown,
  );
  return { code: error.code, permission: error.cause?.details?.permission };
}

test('every procedure has an access rule, and only signing in is public', () => {
  expect(
    procedures.filter(
      (procedure) => !isStaff(procedure) && !['self', 'agent', 'customer'].includes(procedure.access),
    ),
  ).toMatchObject([{ path: 'auth.signIn', access: 'public' }]);
});

test('each app mounts only what its audience may call', () => {
  for (const [app, router] of Object.entries(mountedRouters)) {
    const expected = procedures.filter((procedure) =>
      ['public', 'self', app].includes(audienceOf(procedure)),
    );
    expect(Object.keys(router._def.procedures).toSorted()).toEqual(
      expected.map(({ path }) => path).toSorted(),
    );
  }
});

test('no input takes unknown keys, at any depth', () => {
  const loose = (schema) =>
    typeof schema === 'object' &&
    schema !== null &&
    ((schema.type === 'object' && schema.additionalProperties !== false) ||
      Object.values(schema).some(loose));
  expect(procedures.filter(({ input }) => loose(input)).map(({ path }) => path)).toEqual([]);
});

test('every list needs no input, and returns items and a cursor', async () => {
  const lists = procedures.filter(({ path }) => path.endsWith('.list'));
  expect(lists.length).toBeGreaterThan(10);
  for (const procedure of lists) {
    expect(await users[audienceOf(procedure)].api[procedure.path].query()).toEqual({
      items: expect.any(Array),
      nextCursor: null,
    });
  }
});

describe.each(procedures.filter(({ access }) => access !== 'public'))('$path', (procedure) => {
  const { path, access } = procedure;

  test('refuses the signed-out and the wrong audience, before reading the input', async () => {
    expect((await answerTo(null, path)).code).toBe('UNAUTHORIZED');
    for (const [app, user] of Object.entries(users)) {
      const admitted = access === 'self' || audienceOf(procedure) === app;
      expect([app, (await answerTo(user, path)).code]).toEqual([app, admitted ? 'BAD_REQUEST' : 'FORBIDDEN']);
    }
  });

  if (isStaff(procedure)) {
    test('refuses staff who have every permission but its own, and names it', async () => {
      const deny = (denied) =>
        agency.sql('UPDATE memberships SET denied = $2 WHERE id = $1', users.staff.membershipId, denied);
      await deny([access]);
      const answer = await answerTo(users.staff, path).finally(() => deny([]));
      expect(answer).toEqual({ code: 'FORBIDDEN', permission: access });
    });
  }
});

test('a person’s own allow adds to their roles, and their own deny beats both', async () => {
  const { api } = await agency.staff('Field staff', {
    allowed: ['agents.view', 'invoices.view'],
    denied: ['invoices.view', 'departures.view'],
  });
  expect((await api.auth.me.query()).permissions).toEqual(['agents.view']);
});
