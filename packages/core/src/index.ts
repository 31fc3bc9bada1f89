export * as billing from './billing/index.ts';
export * as bookings from './bookings/index.ts';
export * as departures from './departures/index.ts';
export * as identity from './identity/index.ts';
export * as insights from './insights/index.ts';
export * from './kernel/index.ts';
export * as ledger from './ledger/index.ts';
export * as parties from './parties/index.ts';
export * as workflows from './workflows/index.ts';
