export * from './callers.ts';
export * from './members.ts';
export * from './sessions.ts';
