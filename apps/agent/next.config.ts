import { nextConfigFor } from '@manzil/web/next-config';

export default nextConfigFor('agent');
