export { paperRoute as GET } from '@manzil/web/server';
