/** Everything that a member of staff can be allowed to do. A label completes "You may …". */
export const PERMISSIONS = {
  'agency.edit': 'change the agency’s settings',
  'agents.view': 'see agents',
  'agents.create': 'add agents',
  'agents.edit': 'edit agents',
  'agents.set_credit': 'set an agent’s credit limit',
  'agents.export': 'export agents',
  'bookings.view': 'see bookings',
  'bookings.create': 'make bookings',
  'bookings.edit': 'correct, submit and withdraw bookings',
  'bookings.approve_finance': 'approve bookings for finance',
  'bookings.approve_operations': 'confirm, reject and send back bookings',
  'bookings.hold': 'put bookings on hold and extend holds',
  'bookings.export': 'export bookings',
  'customers.view': 'see customers',
  'customers.create': 'add customers',
  'customers.edit': 'edit customers and their passports',
  'customers.export': 'export customers',
  'departures.view': 'see departures',
  'departures.create': 'create departures',
  'departures.edit': 'edit departures and open them for sale',
  'departures.export': 'export departures',
  'finance.approve_own': 'verify or reject money that you recorded yourself',
  'finance.exempt_from_tcs': 'mark a buyer exempt from TCS',
  'invoices.view': 'see invoices',
  'invoices.export': 'export invoices',
  'journals.view': 'see the ledger',
  'journals.export': 'export the ledger',
  'passports.view': 'see whole passport numbers',
  'passports.resolve': 'resolve passports that match another customer',
  'receipts.view': 'see receipts',
  'receipts.create': 'record receipts',
  'receipts.verify': 'verify and reject receipts',
  'receipts.export': 'export receipts',
  'trial_balance.view': 'see the trial balance',
  'trial_balance.export': 'export the trial balance',
} as const;

export type Permission = keyof typeof PERMISSIONS;

export const ALL_PERMISSIONS = Object.keys(PERMISSIONS) as Permission[];

export interface Grants {
  fromRoles: readonly string[];
  allowed: readonly string[];
  denied: readonly string[];
}

/** A user's own deny wins, then their own allow, then any role's grant; otherwise no. */
export function effectivePermissions({ fromRoles, allowed, denied }: Grants): Permission[] {
  return ALL_PERMISSIONS.filter(
    (permission) =>
      !denied.includes(permission) && (allowed.includes(permission) || fromRoles.includes(permission)),
  );
}
