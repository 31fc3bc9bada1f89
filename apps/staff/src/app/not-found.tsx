export { NotFoundPage as default } from '@manzil/web/error-pages';
