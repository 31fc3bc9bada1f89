export { PortalBookingPage as default } from '@manzil/web/portal/booking-page';
