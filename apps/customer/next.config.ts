import { nextConfig } from '@manzil/web/next-config';

export default {
  ...nextConfig,
  // The home page is the list of bookings.
  redirects: async () => [{ source: '/bookings', destination: '/', permanent: false }],
};
