'use client';

export { ErrorPage as default } from '@manzil/web/error-pages';
