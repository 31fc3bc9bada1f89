import type { FactorSetUp } from '@manzil/rules/contracts';
import { Secret, TOTP } from 'otpauth';
import { renderSVG } from 'uqr';

export function newAuthenticator(issuer: string, label: string): NonNullable<FactorSetUp['authenticator']> {
  const totp = new TOTP({ issuer: issuer.replaceAll(':', ' '), label, secret: new Secret({ size: 20 }) });
  const uri = totp.toString();
  return { secret: totp.secret.base32, uri, qrSvg: renderSVG(uri, { border: 4 }) };
}

/** The 30-second step that a code is for, allowing one either way for a phone's clock. Null for a wrong code. */
export function stepOfCode(secret: string, code: string, now: Date): number | null {
  if (!/^\d{6}$/.test(code)) return null;
  const totp = new TOTP({ secret });
  const timestamp = now.getTime();
  const drift = totp.validate({ token: code, timestamp, window: 1 });
  return drift === null ? null : totp.counter({ timestamp }) + drift;
}
