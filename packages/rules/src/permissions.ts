import { keysOf } from './words.ts';

/** Everything that a member of staff can be allowed to do. A label completes "You may …". */
export const PERMISSIONS = {
  'departures.view': 'see departures',
  'departures.view_all': 'see everyone’s departures, not only your own and those shared with you',
  'departures.create': 'create departures',
  'departures.edit': 'edit departures and open them for sale',
  'departures.edit_all': 'act on everyone’s departures, not only your own and those shared for writing',
  'departures.share': 'share departures and hand them over',
  'departures.export': 'export departures',
  'bookings.view': 'see bookings',
  'bookings.view_all': 'see everyone’s bookings, not only your own and those shared with you',
  'bookings.create': 'make bookings',
  'bookings.edit': 'correct, submit and withdraw bookings',
  'bookings.edit_all': 'act on everyone’s bookings, not only your own and those shared for writing',
  'bookings.share': 'share bookings and hand them over',
  'bookings.approve_finance': 'approve bookings for finance',
  'bookings.approve_operations': 'confirm, reject and send back bookings',
  'bookings.hold': 'put bookings on hold and extend holds',
  'bookings.export': 'export bookings',
  'customers.view': 'see customers',
  'customers.create': 'add customers',
  'customers.edit': 'edit customers and their passports',
  'customers.invite': 'give and take away a customer’s portal',
  'customers.export': 'export customers',
  'passports.view': 'see whole passport numbers',
  'passports.resolve': 'resolve passports that match another customer',
  'tax_numbers.view': 'see whole PANs and GSTINs',
  'agents.view': 'see agents',
  'agents.create': 'add agents',
  'agents.edit': 'edit agents',
  'agents.approve': 'read agents’ documents, and approve, reject and suspend agents',
  'agents.invite': 'give and take away an agent’s portal',
  'agents.set_credit': 'set an agent’s credit limit',
  'agents.export': 'export agents',
  'receipts.view': 'see receipts',
  'receipts.create': 'record receipts',
  'receipts.verify': 'verify and reject receipts',
  'receipts.export': 'export receipts',
  'invoices.view': 'see invoices',
  'invoices.export': 'export invoices',
  'finance.approve_own': 'verify money that you recorded yourself',
  'finance.reverse_own': 'reject money that you recorded yourself',
  'finance.exempt_from_tcs': 'mark a buyer exempt from TCS',
  'journals.view': 'see the ledger',
  'journals.export': 'export the ledger',
  'trial_balance.view': 'see the trial balance',
  'trial_balance.export': 'export the trial balance',
  'users.view': 'see users and what they may do',
  'users.invite': 'invite staff',
  'users.edit': 'change a user’s name, roles and own permissions',
  'users.lock': 'lock and deactivate users',
  'users.secure':
    'end a user’s sessions, revoke their keys, send them a reset link and clear their second factor',
  'users.delete': 'delete users',
  'users.export': 'export users',
  'roles.view': 'see roles',
  'roles.edit': 'create, change and delete roles',
  'api_keys.create': 'make API keys that act as you',
  'audit.view': 'see the audit log',
  'audit.export': 'export the audit log',
  'agency.edit': 'change the agency’s settings',
} as const;

export type Permission = keyof typeof PERMISSIONS;

export const ALL_PERMISSIONS: Permission[] = keysOf(PERMISSIONS);

const AREAS = {
  Departures: ['departures'],
  Bookings: ['bookings'],
  Customers: ['customers', 'passports', 'tax_numbers'],
  Agents: ['agents'],
  Money: ['receipts', 'invoices', 'finance'],
  Books: ['journals', 'trial_balance'],
  'Users and roles': ['users', 'roles', 'api_keys'],
  Agency: ['audit', 'agency'],
};

/** The catalogue under headings, for screens and the manual. */
export const PERMISSION_AREAS: { area: string; permissions: Permission[] }[] = Object.entries(AREAS).map(
  ([area, resources]) => ({
    area,
    permissions: ALL_PERMISSIONS.filter((name) =>
      resources.some((resource) => name.startsWith(`${resource}.`)),
    ),
  }),
);

/** These count only beside another. The books and the audit log show every booking, and part of either would mislead. */
export const PREREQUISITES: Partial<Record<Permission, Permission>> = {
  'departures.edit_all': 'departures.view_all',
  'bookings.edit_all': 'bookings.view_all',
  'journals.view': 'bookings.view_all',
  'journals.export': 'bookings.view_all',
  'trial_balance.view': 'bookings.view_all',
  'trial_balance.export': 'bookings.view_all',
  'audit.view': 'bookings.view_all',
  'audit.export': 'bookings.view_all',
};

/** Whoever holds these can repair anybody's access, so an agency always keeps one such person. */
export const ADMINISTRATOR: readonly Permission[] = [
  'users.view',
  'users.invite',
  'users.edit',
  'users.lock',
  'roles.view',
  'roles.edit',
];

export interface Grants {
  fromRoles: readonly string[];
  allowed: readonly string[];
  denied: readonly string[];
}

/** Why someone holds a permission, or does not. */
export type Verdict = 'denied' | 'allowed' | 'role' | 'lacks_prerequisite' | 'none';

/** A user's own deny wins, then their own allow, then any role's grant; otherwise no. */
export function verdictOn(permission: Permission, grants: Grants): Verdict {
  if (grants.denied.includes(permission)) return 'denied';
  const isAllowed = grants.allowed.includes(permission);
  if (!isAllowed && !grants.fromRoles.includes(permission)) return 'none';
  const prerequisite = PREREQUISITES[permission];
  if (prerequisite && !isHeld(verdictOn(prerequisite, grants))) return 'lacks_prerequisite';
  return isAllowed ? 'allowed' : 'role';
}

export function isHeld(verdict: Verdict): boolean {
  return verdict === 'allowed' || verdict === 'role';
}

export function effectivePermissions(grants: Grants): Permission[] {
  return ALL_PERMISSIONS.filter((permission) => isHeld(verdictOn(permission, grants)));
}
