import { rpcRoute } from '@manzil/web/server';

export const GET = rpcRoute('agent');
export const POST = GET;
