import { toAlpha2 } from '@manzil/rules';
import { type CountryCode, parsePhoneNumberFromString } from 'libphonenumber-js';
import type { AgencyFacts } from './context.ts';
import { invalid } from './errors.ts';

/** The library reads Arabic digits itself. Each Indic script has its own, ending in 6 to F in Unicode. */
function withLatinDigits(text: string): string {
  return text.replace(/(?=\p{Nd})[\u0966-\u0d6f]/gu, (digit) => String((digit.charCodeAt(0) % 16) - 6));
}

/** Reads any usual spelling. A number with no country code is in the agency's country. */
export function parsePhone(
  text: string,
  agency: Pick<AgencyFacts, 'country'>,
): { international: string; national: string } | undefined {
  const phone = parsePhoneNumberFromString(withLatinDigits(text), {
    defaultCountry: toAlpha2(agency.country) as CountryCode,
    extract: false,
  });
  return phone?.isValid() ? { international: phone.number, national: phone.nationalNumber } : undefined;
}

export function requirePhone(text: string, agency: AgencyFacts): string {
  const phone = parsePhone(text, agency);
  if (!phone)
    throw invalid('phone', 'This is not a phone number. For another country, start with + and its code.');
  return phone.international;
}
