import type { Settings } from '@manzil/settings';

export interface WhatsApp {
  /** `phone` is in international form. */
  sendCode(phone: string, code: string): Promise<void>;
}

const TIMEOUT_MS = 10_000;

/** Sends through the Cloud API, by an approved authentication template. Null when it is not set up. */
export function createWhatsApp(settings: Settings): WhatsApp | null {
  const { MANZIL_WHATSAPP_URL: url, MANZIL_WHATSAPP_TOKEN: token } = settings;
  if (!url || !token) return null;
  return {
    async sendCode(phone, code) {
      // Such a template takes the code twice: in its text, and for its button that copies it.
      const parameters = [{ type: 'text', text: code }];
      const template = {
        name: settings.MANZIL_WHATSAPP_CODE_TEMPLATE,
        language: { code: settings.MANZIL_WHATSAPP_LANGUAGE },
        components: [
          { type: 'body', parameters },
          { type: 'button', sub_type: 'url', index: '0', parameters },
        ],
      };
      const response = await fetch(url, {
        method: 'POST',
        headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
        body: JSON.stringify({ messaging_product: 'whatsapp', to: phone, type: 'template', template }),
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      const reply = (await response.json().catch(() => ({}))) as { error?: { code?: number } };
      if (!response.ok)
        throw new Error(`WhatsApp refused the message (${response.status}, code ${reply.error?.code}).`);
    },
  };
}
