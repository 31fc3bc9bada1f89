import { AppError, type Services } from '../kernel/index.ts';

/** A short mail about somebody's account. */
export interface Letter {
  subject: string;
  paragraphs: string[];
  link?: { label: string; url: string };
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function toHtml({ paragraphs, link }: Letter): string {
  const body = paragraphs.map((paragraph) => `<p>${escapeHtml(paragraph)}</p>`);
  if (link) body.push(`<p><a href="${escapeHtml(link.url)}">${escapeHtml(link.label)}</a></p>`);
  return `<div style="font: 16px/1.5 system-ui, sans-serif">${body.join('')}</div>`;
}

export function requireMail({ mailer }: Services): NonNullable<Services['mailer']> {
  if (!mailer) {
    throw new AppError(
      'unavailable',
      'Manzil cannot send mail yet. Whoever runs it must set MANZIL_SMTP_URL.',
    );
  }
  return mailer;
}

/** Call it from a job, or outside any transaction when the person is waiting for it. */
export async function sendLetter(
  services: Services,
  fromName: string,
  to: string,
  letter: Letter,
): Promise<void> {
  const { subject, paragraphs, link } = letter;
  const text = [...paragraphs, ...(link ? [`${link.label}: ${link.url}`] : [])].join('\n\n');
  await requireMail(services).send({ to, fromName, subject, text, html: toHtml(letter) });
}
