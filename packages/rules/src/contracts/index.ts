export * from './billing.ts';
export * from './bookings.ts';
export * from './common.ts';
export * from './departures.ts';
export * as field from './fields.ts';
export * from './identity.ts';
export * from './ledger.ts';
export * from './parties.ts';
