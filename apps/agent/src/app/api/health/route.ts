export { healthRoute as GET } from '@manzil/web/server';
