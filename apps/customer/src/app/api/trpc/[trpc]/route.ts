import { rpcRoute } from '@manzil/web/server';

export const GET = rpcRoute('customer');
export const POST = GET;
