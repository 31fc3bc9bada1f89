export * from './agents.ts';
export * from './contact.ts';
export * from './customer-views.ts';
export * from './customers.ts';
export * from './parties.ts';
export * from './passport-matches.ts';
export * from './passports.ts';
export * from './search.ts';
