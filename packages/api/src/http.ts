import { headerCookieJar } from '@manzil/auth';
import { type AppName, appUrl } from '@manzil/settings';
import { type TRPC_ERROR_CODE_KEY, TRPCError } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';
import { mountedRouters } from './app-router.ts';
import { bearerToken, createContext, type Runtime } from './context.ts';

export const MAX_BODY_BYTES = 512 * 1024;
export const MAX_BATCH_SIZE = 25;

function refuse(code: TRPC_ERROR_CODE_KEY, message: string): Response {
  const httpStatus = getHTTPStatusCodeFromError(new TRPCError({ code }));
  const error = { message, code: TRPC_ERROR_CODES_BY_KEY[code], data: { code, httpStatus } };
  return Response.json({ error }, { status: httpStatus });
}

/** Browsers always say where a POST comes from. A request that says nothing is from a program, which has no ambient cookies. */
function isCrossOrigin({ headers }: Request, ownUrl: string): boolean {
  const site = headers.get('sec-fetch-site');
  if (site) return site !== 'same-origin';
  const origin = headers.get('origin');
  return (
    origin !== null && origin !== new URL(ownUrl).origin && URL.parse(origin)?.host !== headers.get('host')
  );
}

/** Stops reading at the limit, whatever length the request claims. */
async function readBody(request: Request): Promise<Blob | null> {
  const reader = request.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    size += next.value.byteLength;
    if (size > MAX_BODY_BYTES) return null;
    chunks.push(next.value);
  }
  return new Blob(chunks);
}

/** Serves `/api/trpc` for one app. */
export async function handleRpc(runtime: Runtime, app: AppName, request: Request): Promise<Response> {
  let req = request;
  if (request.method === 'POST') {
    if (!bearerToken(request.headers) && isCrossOrigin(request, appUrl(runtime.services.settings, app))) {
      return refuse('FORBIDDEN', 'This request came from another site.');
    }
    const body = await readBody(request);
    if (!body) return refuse('PAYLOAD_TOO_LARGE', `A request holds at most ${MAX_BODY_BYTES / 1024} KB.`);
    req = new Request(request.url, { method: 'POST', headers: request.headers, body });
  }

  return fetchRequestHandler({
    endpoint: '/api/trpc',
    req,
    router: mountedRouters[app],
    // The apps send queries by POST too, which keeps names and passport numbers out of URLs.
    allowMethodOverride: true,
    maxBatchSize: MAX_BATCH_SIZE,
    createContext: ({ resHeaders }) => {
      resHeaders.set('cache-control', 'private, no-store');
      return createContext(runtime, app, request.headers, headerCookieJar(request.headers, resHeaders));
    },
  });
}
