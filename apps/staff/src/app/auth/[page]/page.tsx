export { AuthPage as default } from '@manzil/web/entry';
