export { SecurityPage as default } from '@manzil/web/security-page';
