import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage } from 'node:http';

// Preloaded into the apps. Next passes on a visitor's own X-Forwarded-For as it came, and hides the
// connection. Adding the connection's address gives the list one entry that cannot be made up.
subscribe('http.server.request.start', (message) => {
  const { headers, socket } = (message as { request: IncomingMessage }).request;
  headers['x-forwarded-for'] = [headers['x-forwarded-for'], socket.remoteAddress ?? 'unknown']
    .filter(Boolean)
    .join(', ');
});
