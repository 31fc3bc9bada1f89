export * from './account-ledger.ts';
export * from './accounts.ts';
export * from './entries.ts';
export * from './hledger.ts';
export * from './periods.ts';
export * from './post-entry.ts';
export * from './trial-balance.ts';
