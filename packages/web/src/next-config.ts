import path from 'node:path';
import type { NextConfig } from 'next';

const SECURITY_HEADERS = {
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'referrer-policy': 'same-origin',
};

export const nextConfig: NextConfig = {
  poweredByHeader: false,
  devIndicators: false,
  // `next dev` would otherwise write files of its own into each app.
  agentRules: false,
  experimental: { agentUpgrade: false },
  // `npm test` checks types once for the whole repository, which keeps the first start short.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: path.resolve(process.cwd(), '../..') },
  headers: async () => [
    { source: '/:path*', headers: Object.entries(SECURITY_HEADERS).map(([key, value]) => ({ key, value })) },
  ],
};
