import { createServer } from 'node:net';
import { CommandError } from './command-error.ts';

function tryListening(port: number, host: string): Promise<string | undefined> {
  return new Promise((resolve) => {
    const server = createServer();
    server.once('error', (error: NodeJS.ErrnoException) => resolve(error.code));
    server.listen(port, host, () => server.close(() => resolve(undefined)));
  });
}

export async function requireFreePort(
  port: number,
  purpose: string,
  host: string = '127.0.0.1',
): Promise<void> {
  // A browser may take "localhost" to mean ::1, and would then reach whatever listens there.
  const onIpv6 = host === '127.0.0.1' && (await tryListening(port, '::1')) === 'EADDRINUSE';
  const failure = onIpv6 ? 'EADDRINUSE' : await tryListening(port, host);
  if (!failure) return;
  const problem = failure === 'EADDRINUSE' ? 'is already in use' : `cannot be opened on ${host} (${failure})`;
  throw new CommandError(
    `Port ${port}, for ${purpose}, ${problem}.\nStop what is using it, or move Manzil with MANZIL_PORT, such as: MANZIL_PORT=4000 npm start`,
  );
}
