export { socialRoute as GET } from '@manzil/web/social';
