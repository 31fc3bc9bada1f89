export * from './verify-records.ts';
