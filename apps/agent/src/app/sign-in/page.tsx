export { SignInPage as default } from '@manzil/web/entry';
