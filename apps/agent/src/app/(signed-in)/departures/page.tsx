export { OffersPage as default } from '@manzil/web/portal/offers-page';
