export { rpcRoute as GET, rpcRoute as OPTIONS, rpcRoute as POST } from '@manzil/web/server';
