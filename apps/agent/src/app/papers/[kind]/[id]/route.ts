import { paperRoute } from '@manzil/web/server';

export const GET = paperRoute('agent');
