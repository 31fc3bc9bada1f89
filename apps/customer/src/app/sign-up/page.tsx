export { SignUpPage as default } from '@manzil/web/entry';
