export { isHealthy } from '@manzil/core';
export * from './app-router.ts';
export * from './catalogue.ts';
export { createContext, createRuntime, type Runtime } from './context.ts';
export * from './http.ts';
