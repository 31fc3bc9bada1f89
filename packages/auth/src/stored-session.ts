import { combineChunks, stringFromBase64URL } from '@supabase/ssr';

export interface StoredSession {
  accessToken: string;
  expiresAtMs: number;
}

const PREFIX = 'base64-';

/** What the library keeps in the cookie. Null if that is missing or has been mangled, which the library takes badly. */
export async function readStoredSession(
  name: string,
  cookies: { name: string; value: string }[],
): Promise<StoredSession | null> {
  const text = await combineChunks(name, (chunk) => cookies.find((cookie) => cookie.name === chunk)?.value);
  if (!text?.startsWith(PREFIX)) return null;
  try {
    const {
      access_token: accessToken,
      refresh_token: refreshToken,
      expires_at: expiresAt,
    } = JSON.parse(stringFromBase64URL(text.slice(PREFIX.length)));
    const isWhole = [accessToken, refreshToken].every(
      (token) => typeof token === 'string' && /^[\x21-\x7e]+$/.test(token),
    );
    return isWhole && Number.isFinite(expiresAt) ? { accessToken, expiresAtMs: expiresAt * 1000 } : null;
  } catch {
    return null;
  }
}
