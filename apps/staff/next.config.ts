import { nextConfig } from '../../packages/web/src/next-config.ts';

export default nextConfig;
