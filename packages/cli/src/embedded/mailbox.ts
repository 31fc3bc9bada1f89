import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Hono } from 'hono';
import PostalMime from 'postal-mime';
import { SMTPServer, type SMTPServerDataStream } from 'smtp-server';
import { z } from 'zod';
import { type Running, serveOnLoopback } from './http-server.ts';
import { inboxPage, type Mail, mailPage } from './mailbox-pages.ts';

const MOST_MAILS_KEPT = 200;
const LARGEST_MAIL_BYTES = 10 * 1024 * 1024;

async function newestFirst(folder: string): Promise<string[]> {
  return (await readdir(folder))
    .filter((file) => file.endsWith('.json'))
    .toSorted()
    .toReversed()
    .map((file) => path.join(folder, file));
}

/** It is written aside first, so that a reader never finds half of one. */
async function keep(folder: string, content: Omit<Mail, 'id' | 'receivedAt'>): Promise<void> {
  const id = `${Date.now()}-${randomBytes(4).toString('hex')}`;
  const mail: Mail = { ...content, id, receivedAt: new Date().toISOString() };
  const file = path.join(folder, `${id}.json`);
  await writeFile(`${file}.part`, JSON.stringify(mail), { mode: 0o600 });
  await rename(`${file}.part`, file);
  for (const old of (await newestFirst(folder)).slice(MOST_MAILS_KEPT)) await rm(old, { force: true });
}

async function receive(folder: string, stream: SMTPServerDataStream, to: string[]): Promise<void> {
  const raw = await buffer(stream);
  if (stream.sizeExceeded) throw new Error('The mail is too large.');
  const { from, subject = '(no subject)', text = '', html = null } = await PostalMime.parse(raw);
  await keep(folder, { from: from?.address ?? '', to, subject, text, html });
}

/** The part of a Cloud API request that a code needs. */
const whatsAppCode = z.object({
  messaging_product: z.literal('whatsapp'),
  to: z.e164(),
  template: z.object({
    components: z.array(z.object({ parameters: z.tuple([z.object({ text: z.string() })]) })),
  }),
});

function site(folder: string): Hono {
  // An old one may be cleared away while the list is being read.
  const readMail = (file: string): Promise<Mail[]> =>
    readFile(file, 'utf8').then(
      (text) => [JSON.parse(text)],
      () => [],
    );
  const allMail = async (): Promise<Mail[]> =>
    (await Promise.all((await newestFirst(folder)).map(readMail))).flat();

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
    .post('/whatsapp', async (c) => {
      const request = whatsAppCode.safeParse(await c.req.json().catch(() => null));
      if (!request.success || !c.req.header('authorization')) return c.json({ error: { code: 100 } }, 400);
      const { to, template } = request.data;
      const text = `${template.components[0]?.parameters[0].text} is your verification code.`;
      await keep(folder, { from: 'WhatsApp', to: [to], subject: 'WhatsApp message', text, html: null });
      return c.json({ messaging_product: 'whatsapp' });
    })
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
      receive(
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
