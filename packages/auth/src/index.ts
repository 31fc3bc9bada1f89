export * from './cookie-session.ts';
export * from './http-cookies.ts';
export * from './tokens.ts';
