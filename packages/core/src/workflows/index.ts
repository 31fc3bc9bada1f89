export * from './agency-settings.ts';
export * from './edit-party.ts';
export * from './resolve-passport.ts';
export * from './set-up-agency.ts';
export * from './worker.ts';
