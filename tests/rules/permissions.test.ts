import { globSync, readFileSync } from 'node:fs';
import { describeProcedures } from '@manzil/api';
import {
  ALL_PERMISSIONS,
  DEFAULT_ROLES,
  effectivePermissions,
  PERMISSION_AREAS,
  verdictOn,
} from '@manzil/rules';
import { expect, test } from 'vitest';
import { PERMISSIONS_MANUAL, permissionsManual } from '../../packages/cli/scripts/permissions-manual.ts';

test('docs/permissions.md is up to date; `pnpm manual` writes it', () => {
  expect(readFileSync(PERMISSIONS_MANUAL, 'utf8')).toBe(permissionsManual());
});

test('every permission guards a procedure or is checked by an operation', () => {
  const source = globSync('packages/core/src/**/*.ts')
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
  const checks = [...source.matchAll(/(?:\.can\(|const permission =).*/g)].map(([line]) => line).join('\n');
  const used = new Set([
    ...describeProcedures().map(({ access }) => access),
    ...[...checks.matchAll(/'(\w+\.\w+)'/g)].map(([, name]) => name),
    ...[...checks.matchAll(/`\$\{what\}s(\.\w+)`/g)].flatMap(([, act]) => [
      `bookings${act}`,
      `departures${act}`,
    ]),
  ]);
  expect(ALL_PERMISSIONS.filter((permission) => !used.has(permission))).toEqual([]);
});

test('every permission is under one heading', () => {
  expect(PERMISSION_AREAS.flatMap(({ permissions }) => permissions).toSorted()).toEqual(
    ALL_PERMISSIONS.toSorted(),
  );
});

test.each(Object.entries(DEFAULT_ROLES))('every grant of %s counts', (_, fromRoles) => {
  expect(new Set(effectivePermissions({ fromRoles, allowed: [], denied: [] }))).toEqual(new Set(fromRoles));
});

test.each([
  [
    { fromRoles: ['agents.view'], allowed: ['agents.view'], denied: ['agents.view'] },
    'agents.view',
    'denied',
  ],
  [{ fromRoles: ['agents.view'], allowed: ['agents.view'] }, 'agents.view', 'allowed'],
  [{ fromRoles: ['agents.view'] }, 'agents.view', 'role'],
  [{ fromRoles: ['agents.edit'] }, 'agents.view', 'none'],
  [
    { fromRoles: ['journals.view', 'bookings.view_all'], denied: ['bookings.view_all'] },
    'journals.view',
    'lacks_prerequisite',
  ],
])('with %j, the verdict on %s is %s', (grants, permission, verdict) => {
  expect(verdictOn(permission, { allowed: [], denied: [], ...grants })).toBe(verdict);
});
