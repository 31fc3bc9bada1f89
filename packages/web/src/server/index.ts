export * from './routes.ts';
export * from './signed-in.tsx';
