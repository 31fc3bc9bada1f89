import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'tests/browser',
  globalSetup: './tests/browser/support/global-setup.ts',
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  timeout: 240_000,
  expect: { timeout: 15_000 },
  use: {
    // The global set-up finds the browser, before the workers read this file.
    launchOptions: { executablePath: process.env.MANZIL_CHROMIUM },
    actionTimeout: 20_000,
    // Far from the agency's zone, so that a date passing through the browser's local time shows.
    timezoneId: 'America/Los_Angeles',
    screenshot: 'only-on-failure',
  },
});
