import { handleRpc } from '@manzil/api';
import { createTRPCClient, httpLink } from '@trpc/client';

/** A browser without a page: it sends requests through the apps' own handler, and keeps cookies. */
export function visitor(runtime, app, headers = {}) {
  const cookies = new Map();
  async function send(url, init = {}) {
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const request = new Request(new URL(url, 'http://app.test'), {
      ...init,
      headers: { cookie, ...headers, ...init.headers },
    });
    const response = await handleRpc(runtime, app, request);
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value) cookies.set(name, value);
      else cookies.delete(name);
    }
    return response;
  }
  const api = createTRPCClient({ links: [httpLink({ url: 'http://app.test/api/trpc', fetch: send })] });
  const post = (path, body, more = {}) =>
    send(`/api/trpc/${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...more },
      body,
    });
  const session = () =>
    JSON.parse(Buffer.from([...cookies.values()].join('').replace('base64-', ''), 'base64url').toString());
  return { api, post, cookies, session };
}

/** The refusal that a call must end in. */
export async function refusal(call) {
  const error = await call.then(
    (result) => Promise.reject(new Error(`Expected a refusal, but got ${JSON.stringify(result)}`)),
    (thrown) => thrown,
  );
  return { ...error.data, status: error.data?.httpStatus, message: error.message };
}

export async function allPages(read, cursor = null) {
  const { items, nextCursor } = await read(cursor);
  return nextCursor ? [...items, ...(await allPages(read, nextCursor))] : items;
}
