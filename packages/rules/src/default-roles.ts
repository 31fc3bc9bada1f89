import { ALL_PERMISSIONS, type Permission } from './permissions.ts';

const everythingButOwnApproval = ALL_PERMISSIONS.filter((permission) => permission !== 'finance.approve_own');

const looking: Permission[] = ['departures.view', 'bookings.view', 'customers.view'];

const selling: Permission[] = [
  ...looking,
  'agents.view',
  'bookings.create',
  'bookings.edit',
  'customers.create',
  'customers.edit',
  'invoices.view',
  'receipts.view',
];

const managingSales: Permission[] = [
  'bookings.hold',
  'bookings.export',
  'customers.export',
  'departures.export',
];

const operating: Permission[] = [
  ...looking,
  'bookings.approve_operations',
  'bookings.edit',
  'bookings.hold',
  'customers.edit',
  'passports.resolve',
  'passports.view',
];

const takingMoney: Permission[] = [
  ...looking,
  'agents.view',
  'invoices.view',
  'receipts.create',
  'receipts.view',
];

const keepingBooks: Permission[] = [
  ...takingMoney,
  'invoices.export',
  'journals.export',
  'journals.view',
  'receipts.export',
  'receipts.verify',
  'trial_balance.export',
  'trial_balance.view',
];

/** The roles that a new agency starts with. They become ordinary rows: no code looks at their names. */
export const DEFAULT_ROLES = {
  CEO: ALL_PERMISSIONS,
  'General manager': everythingButOwnApproval,
  'IT admin': everythingButOwnApproval,
  'Sales manager': [...selling, ...managingSales],
  'Sales executive': selling,
  'B2B manager': [...selling, ...managingSales, 'agents.create', 'agents.edit', 'agents.export'],
  'B2B executive': [...selling, 'agents.create', 'agents.edit'],
  'Operations manager': [
    ...operating,
    'bookings.export',
    'departures.create',
    'departures.edit',
    'departures.export',
  ],
  'Operations executive': operating,
  Ticketing: [...looking, 'passports.view'],
  'Visa officer': [...looking, 'customers.edit', 'passports.resolve', 'passports.view'],
  'Finance manager': [
    ...keepingBooks,
    'agents.edit',
    'agents.set_credit',
    'bookings.approve_finance',
    'bookings.export',
    'bookings.hold',
    'customers.edit',
    'finance.exempt_from_tcs',
  ],
  Accountant: [...keepingBooks, 'bookings.approve_finance'],
  Cashier: takingMoney,
  'HR admin': ['departures.view'],
  Auditor: ALL_PERMISSIONS.filter(
    (permission) => /\.(view|export)$/.test(permission) && permission !== 'passports.view',
  ),
  'Field staff': ['departures.view'],
} as const satisfies Record<string, readonly Permission[]>;

export type DefaultRole = keyof typeof DEFAULT_ROLES;
