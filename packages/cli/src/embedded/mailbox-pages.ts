import { html } from 'hono/html';

export interface Mail {
  id: string;
  from: string;
  to: string[];
  subject: string;
  receivedAt: string;
  text: string;
  html: string | null;
}

type Markup = ReturnType<typeof html>;

function page(title: string, body: Markup): Markup {
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>${title}</title>
      <style>
        :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
        main { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; }
        ul { list-style: none; padding: 0; }
        li { padding: 0.75rem 0; border-top: 1px solid #8884; }
        pre { white-space: pre-wrap; overflow-wrap: anywhere; }
        iframe { width: 100%; height: 65vh; border: 1px solid #8884; background: white; }
      </style>
      <main>${body}</main>
    </html>`;
}

function envelope(mail: Mail): string {
  return `To ${mail.to.join(', ')} · ${new Date(mail.receivedAt).toUTCString()}`;
}

export function inboxPage(mails: Mail[]): Markup {
  const items = mails.map(
    (mail) => html`<li><a href="/mail/${mail.id}">${mail.subject}</a><br />${envelope(mail)}</li>`,
  );
  return page(
    'Local mailbox',
    html`<h1>Local mailbox</h1>
      <p>Mail and WhatsApp codes from this installation of Manzil arrive here, and go nowhere else.</p>
      ${mails.length > 0 ? html`<ul>${items}</ul>` : html`<p>There is no mail yet.</p>`}`,
  );
}

export function mailPage(mail: Mail): Markup {
  const body = mail.html
    ? html`<iframe title="Message" sandbox="allow-popups allow-popups-to-escape-sandbox" srcdoc="${`<base target="_blank">${mail.html}`}"></iframe>`
    : html`<pre>${mail.text}</pre>`;
  return page(
    mail.subject,
    html`<a href="/">All mail</a><h1>${mail.subject}</h1><p>${envelope(mail)}</p>${body}`,
  );
}
