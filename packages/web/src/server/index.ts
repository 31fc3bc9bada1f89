export * from './routes.ts';
export * from './sign-in.ts';
export * from './signed-in.tsx';
