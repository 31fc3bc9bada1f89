export * from './departure-views.ts';
export * from './departures.ts';
