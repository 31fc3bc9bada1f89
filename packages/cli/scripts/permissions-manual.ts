import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { describeProcedures } from '@manzil/api';
import {
  ADMINISTRATOR,
  DEFAULT_ROLES,
  PERMISSION_AREAS,
  PERMISSIONS,
  type Permission,
  PREREQUISITES,
} from '@manzil/rules';

export const PERMISSIONS_MANUAL: string = path.resolve(import.meta.dirname, '../../../docs/permissions.md');

const code = (name: string): string => `\`${name}\``;

const INTRODUCTION = `# Permissions

<!-- Written by \`pnpm manual\` from the catalogue in packages/rules. Do not edit it here. -->

A user's own deny wins, then their own allow, then any role's grant. Otherwise the answer is no. [Users and access](users.md) says how to change them.

An administrator is anyone who holds ${ADMINISTRATOR.map(code).join(', ')}.

The tables name the roles that a new agency starts with. The CEO has every permission, and the general manager and the IT admin have all but ${code('finance.approve_own')} and ${code('finance.reverse_own')}, so those three are left out.
`;

const [, , , ...OTHER_ROLES] = Object.entries(DEFAULT_ROLES) as [string, readonly Permission[]][];

export function permissionsManual(): string {
  const procedures = describeProcedures();
  function row(permission: Permission): string {
    const prerequisite = PREREQUISITES[permission];
    const cells = [
      code(permission),
      PERMISSIONS[permission] + (prerequisite ? ` (counts only with ${code(prerequisite)})` : ''),
      OTHER_ROLES.flatMap(([name, granted]) => (granted.includes(permission) ? name : [])).join(', '),
      procedures.flatMap(({ path: name, access }) => (access === permission ? code(name) : [])).join(', ') ||
        'Checked inside operations',
    ];
    return `| ${cells.join(' | ')} |`;
  }
  const sections = PERMISSION_AREAS.map(({ area, permissions }) =>
    [
      `## ${area}`,
      '',
      '| Permission | You may | Roles | Procedures |',
      '| --- | --- | --- | --- |',
      ...permissions.map(row),
      '',
    ].join('\n'),
  );
  return [INTRODUCTION, ...sections].join('\n');
}

if (import.meta.main) writeFileSync(PERMISSIONS_MANUAL, permissionsManual());
