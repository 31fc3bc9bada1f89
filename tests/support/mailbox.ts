import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 20_000;

/** Reads the local mailbox over its own API. `to` is an address, or a number for WhatsApp. */
export function mailboxAt(url) {
  const mailsTo = async (to) =>
    (await (await fetch(`${url}/api/mail`)).json()).filter((mail) => mail.to.includes(to));

  /** Does something, and returns the mail that it causes. */
  async function mailFrom(to, cause, subject = /./) {
    const before = (await mailsTo(to)).map(({ id }) => id);
    await cause();
    for (let waited = 0; waited < PATIENCE_MS; waited += 50) {
      const mail = (await mailsTo(to)).find((one) => !before.includes(one.id) && subject.test(one.subject));
      if (mail) return mail;
      await sleep(50);
    }
    throw new Error(`No mail came to ${to}.`);
  }

  return {
    mailsTo,
    mailFrom,
    urlFrom: async (to, cause, subject = /link|reset|confirm|invitation/i) =>
      /http\S+/.exec((await mailFrom(to, cause, subject)).text)[0],
    codeFrom: async (to, cause) =>
      /\b\d{6}\b/.exec((await mailFrom(to, cause, /Your code|WhatsApp/)).text)[0],
  };
}
