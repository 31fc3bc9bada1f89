export * from './backend.ts';
export * from './connections.ts';
export * from './demo/demo-file.ts';
export * from './demo/ensure-demo.ts';
export * from './embedded/auth-server.ts';
export * from './installation.ts';
export { loadSecrets } from './secrets.ts';
