import { randomBytes } from 'node:crypto';
import { handleRpc } from '@manzil/api';
import { createTRPCClient, httpLink } from '@trpc/client';

/** From a range that is kept for examples. Each is on a network of its own, so that no two share a limit. */
export const newAddress = () =>
  `2001:db8:${randomBytes(2).toString('hex')}:${randomBytes(2).toString('hex')}::1`;

/** A browser without a page: it sends requests through the apps' own handler, and keeps cookies. */
export function visitor(services, app, headers = {}) {
  const cookies = new Map();
  const address = newAddress();
  async function send(url, init = {}) {
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const request = new Request(new URL(url, 'http://app.test'), {
      ...init,
      headers: { cookie, 'x-forwarded-for': address, ...headers, ...init.headers },
    });
    const response = await handleRpc(services, app, request);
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
  /** Makes the cookie say that its token has run out, and returns the session that it held. */
  function expireToken() {
    const old = { ...session(), expires_at: 1 };
    cookies.set(`manzil-${app}`, `base64-${Buffer.from(JSON.stringify(old)).toString('base64url')}`);
    return old;
  }
  return { api, send, post, cookies, session, expireToken };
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

/** The status that a call ends in. */
export const statusOf = (call) =>
  call.then(
    () => 200,
    (error) => error.data?.httpStatus ?? Promise.reject(error),
  );
