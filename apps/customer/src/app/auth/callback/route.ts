export { callbackRoute as GET } from '@manzil/web/social';
