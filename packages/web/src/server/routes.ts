import { handleRpc, isHealthy } from '@manzil/api';
import type { AppName } from '@manzil/settings';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import { connection } from 'next/server';
import { isRefusal } from './refusals.ts';
import { runtime, serverApi } from './runtime.ts';

export function rpcRoute(app: AppName): (request: Request) => Promise<Response> {
  return (request) => handleRpc(runtime(), app, request);
}

export async function healthRoute(): Promise<Response> {
  await connection();
  const ok = await isHealthy(runtime().services);
  return Response.json({ ok }, { status: ok ? 200 : 503, headers: { 'cache-control': 'no-store' } });
}

type PaperRoute = (
  request: Request,
  route: { params: Promise<{ kind: string; id: string }> },
) => Promise<Response>;

const NO_SUCH_PAPER = 'There is no such paper.';

/** Serves `/papers/invoices/<id>` and `/papers/receipts/<id>` through their procedures, and so with their checks. */
export function paperRoute(app: AppName): PaperRoute {
  return async (_request, { params }) => {
    const { kind, id } = await params;
    if (kind !== 'invoices' && kind !== 'receipts') return new Response(NO_SUCH_PAPER, { status: 404 });
    const api = await serverApi(app, 'write');
    try {
      const file = await (app === 'staff' ? api : api[app])[kind].pdf({ id });
      return new Response(Buffer.from(file.base64, 'base64'), {
        headers: {
          'content-type': file.contentType,
          'content-disposition': `attachment; filename="${file.name}"`,
          'cache-control': 'private, no-store',
        },
      });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (error.code === 'BAD_REQUEST') return new Response(NO_SUCH_PAPER, { status: 404 });
      return new Response(error.message, { status: getHTTPStatusCodeFromError(error) });
    }
  };
}
