import { nextConfigFor } from '@manzil/web/next-config';

export default {
  ...nextConfigFor('customer'),
  // The home page is the list of bookings.
  redirects: async () => [{ source: '/bookings', destination: '/', permanent: false }],
};
