import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    globalSetup: 'tests/support/global-setup.ts',
    // Each file makes its own agency, so files can share a database and a module cache.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Far from the agencies' zones, so that a date passing through local time shows.
    env: { TZ: 'America/Los_Angeles' },
  },
});
