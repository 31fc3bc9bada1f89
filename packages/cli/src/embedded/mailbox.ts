import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Hono } from 'hono';
import PostalMime from 'postal-mime';
import { SMTPServer, type SMTPServerDataStream } from 'smtp-server';
import { type Running, serveOnLoopback } from './http-server.ts';
import { inboxPage, type Mail, mailPage } from './mailbox-pages.ts';

const MOST_MAILS_KEPT = 200;
const LARGEST_MAIL_BYTES = 10 * 1024 * 1024;

async function newestFirst(folder: string): Promise<string[]> {
  return (await readdir(folder))
    .toSorted()
    .toReversed()
    .map((file) => path.join(folder, file));
}

async function keep(folder: string, stream: SMTPServerDataStream, to: string[]): Promise<void> {
  const raw = await buffer(stream);
  if (stream.sizeExceeded) throw new Error('The mail is too large.');
  const parsed = await PostalMime.parse(raw);
  const mail: Mail = {
    id: `${Date.now()}-${randomBytes(4).toString('hex')}`,
    from: parsed.from?.address ?? '',
    to,
    subject: parsed.subject ?? '(no subject)',
    receivedAt: new Date().toISOString(),
    text: parsed.text ?? '',
    html: parsed.html ?? null,
  };
  await writeFile(path.join(folder, `${mail.id}.json`), JSON.stringify(mail), { mode: 0o600 });
  for (const old of (await newestFirst(folder)).slice(MOST_MAILS_KEPT)) await rm(old, { force: true });
}

function site(folder: string): Hono {
  const allMail = async (): Promise<Mail[]> =>
    Promise.all((await newestFirst(folder)).map(async (file) => JSON.parse(await readFile(file, 'utf8'))));

  return new Hono()
    .use(async (c, next) => {
      c.header(
        'content-security-policy',
        "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
      );
      await next();
    })
    .get('/', async (c) => c.html(inboxPage(await allMail())))
    .get('/api/mail', async (c) => c.json(await allMail()))
    .get('/mail/:id', async (c) => {
      const mail = (await allMail()).find(({ id }) => id === c.req.param('id'));
      return mail ? c.html(mailPage(mail)) : c.notFound();
    });
}

/**
 * Takes mail by SMTP and shows it on a page. It holds sign-in links, so unlike the usual
 * development mailboxes it gives other web sites no way to read it.
 */
export async function startMailbox(
  dataDir: string,
  ports: { smtp: number; mailbox: number },
): Promise<Running> {
  const folder = path.join(dataDir, 'mailbox');
  await mkdir(folder, { recursive: true, mode: 0o700 });

  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    size: LARGEST_MAIL_BYTES,
    closeTimeout: 500,
    onData(stream, session, done) {
      keep(
        folder,
        stream,
        session.envelope.rcptTo.map(({ address }) => address),
      ).then(() => done(), done);
    },
  });
  // A client that hangs up midway is its own problem.
  smtp.on('error', () => {});
  await once(smtp.listen(ports.smtp, '127.0.0.1'), 'listening');
  const web = await serveOnLoopback(ports.mailbox, site(folder).fetch);

  return {
    async stop() {
      await web.stop();
      await new Promise<void>((resolve) => smtp.close(resolve));
    },
  };
}
