export * from './auth-server.ts';
export * from './client-address.ts';
export * from './cookie-session.ts';
export * from './http-cookies.ts';
export type { AuthProblem, Outcome } from './line.ts';
export * from './tokens.ts';
