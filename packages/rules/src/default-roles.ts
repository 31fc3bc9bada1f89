import { ALL_PERMISSIONS, type Permission } from './permissions.ts';

const OWN_MONEY: Permission[] = ['finance.approve_own', 'finance.reverse_own'];

const everythingButOwnApproval = ALL_PERMISSIONS.filter((permission) => !OWN_MONEY.includes(permission));

const looking: Permission[] = ['departures.view', 'departures.view_all', 'bookings.view', 'customers.view'];

const overseeing: Permission[] = [...looking, 'bookings.view_all'];

const processing: Permission[] = [...overseeing, 'bookings.edit_all'];

const selling: Permission[] = [
  ...looking,
  'agents.view',
  'bookings.create',
  'bookings.edit',
  'bookings.share',
  'customers.create',
  'customers.edit',
  'customers.invite',
  'invoices.view',
  'receipts.view',
];

const sellingToAgents: Permission[] = [
  ...selling,
  ...processing,
  'agents.create',
  'agents.edit',
  'agents.invite',
  'tax_numbers.view',
];

const managingSales: Permission[] = [
  ...processing,
  'bookings.hold',
  'bookings.export',
  'customers.export',
  'departures.export',
];

const operating: Permission[] = [
  ...processing,
  'bookings.approve_operations',
  'bookings.edit',
  'bookings.hold',
  'customers.edit',
  'passports.resolve',
  'passports.view',
];

const takingMoney: Permission[] = [
  ...processing,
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
  'tax_numbers.view',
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
  'B2B manager': [...sellingToAgents, ...managingSales, 'agents.approve', 'agents.export'],
  'B2B executive': sellingToAgents,
  'Operations manager': [
    ...operating,
    'bookings.export',
    'departures.create',
    'departures.edit',
    'departures.edit_all',
    'departures.share',
    'departures.export',
  ],
  'Operations executive': operating,
  Ticketing: [...overseeing, 'passports.view'],
  'Visa officer': [...overseeing, 'customers.edit', 'passports.resolve', 'passports.view'],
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
  'HR admin': [
    'departures.view',
    'departures.view_all',
    'roles.view',
    'users.view',
    'users.invite',
    'users.edit',
    'users.lock',
    'users.secure',
    'users.export',
  ],
  Auditor: ALL_PERMISSIONS.filter(
    (permission) =>
      /\.(view|view_all|export)$/.test(permission) && !/^(passports|tax_numbers)\./.test(permission),
  ),
  'Field staff': ['departures.view'],
} as const satisfies Record<string, readonly Permission[]>;

export type DefaultRole = keyof typeof DEFAULT_ROLES;
