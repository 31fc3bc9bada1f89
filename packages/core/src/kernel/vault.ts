import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import type { Settings } from '@manzil/settings';

/** `purpose` binds a value to its agency and use, so that it cannot be copied to another. */
export interface Vault {
  /** The name of the key that seals. Every sealed value starts with its key's name and a colon. */
  currentKey: string;
  seal(text: string, purpose: string): string;
  open(sealed: string, purpose: string): string;
  /** A keyed hash, for finding a value without being able to guess it from the database. */
  hash(text: string, purpose: string): string;
}

const IV_BYTES = 12;
const TAG_BYTES = 16;

/** AES-256-GCM. */
export function encrypt(key: Buffer, plain: Uint8Array, purpose: string): Buffer {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv('aes-256-gcm', key, iv).setAAD(Buffer.from(purpose));
  return Buffer.concat([iv, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
}

export function decrypt(key: Buffer, body: Buffer, purpose: string): Buffer {
  const decipher = createDecipheriv('aes-256-gcm', key, body.subarray(0, IV_BYTES), {
    authTagLength: TAG_BYTES,
  });
  decipher.setAAD(Buffer.from(purpose)).setAuthTag(body.subarray(-TAG_BYTES));
  return Buffer.concat([decipher.update(body.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]);
}

/** The first data key seals. A sealed value names its key, so older keys still open theirs. */
export function createVault(settings: Settings): Vault {
  const keys = new Map(settings.MANZIL_DATA_KEYS.map(([name, key]) => [name, Buffer.from(key, 'base64url')]));
  const [currentKey = ''] = keys.keys();
  const lookupKey = Buffer.from(settings.MANZIL_LOOKUP_KEY, 'base64url');

  function keyNamed(name: string): Buffer {
    const key = keys.get(name);
    if (!key) throw new Error(`MANZIL_DATA_KEYS has no key named ${name}.`);
    return key;
  }

  return {
    currentKey,
    seal: (text, purpose) =>
      `${currentKey}:${encrypt(keyNamed(currentKey), Buffer.from(text), purpose).toString('base64url')}`,

    open(sealed, purpose) {
      const [name = '', encoded = ''] = sealed.split(':');
      return decrypt(keyNamed(name), Buffer.from(encoded, 'base64url'), purpose).toString();
    },

    hash: (text, purpose) =>
      createHmac('sha256', lookupKey).update(`${purpose}\n${text}`).digest('base64url'),
  };
}
