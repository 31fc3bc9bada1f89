import { rpcRoute } from '@manzil/web/server';

export const GET = rpcRoute('staff');
export const POST = GET;
