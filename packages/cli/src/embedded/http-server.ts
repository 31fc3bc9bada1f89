import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';

export interface Running {
  stop(): Promise<void>;
}

const LOOPBACK_NAMES = ['127.0.0.1', 'localhost'];

/** Checking the host name stops a web page from reaching the service by pointing its own name at loopback. */
export async function serveOnLoopback(
  port: number,
  handle: (request: Request) => Response | Promise<Response>,
): Promise<Running> {
  const listener = getRequestListener(
    (request) =>
      LOOPBACK_NAMES.includes(new URL(request.url).hostname)
        ? handle(request)
        : new Response(null, { status: 421 }),
    { overrideGlobalObjects: false },
  );
  const server = createServer(listener).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    async stop() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
