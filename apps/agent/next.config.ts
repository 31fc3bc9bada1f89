import { nextConfig } from '@manzil/web/next-config';

export default nextConfig;
