import isoCodes from 'i18n-iso-countries/codes.json' with { type: 'json' };

// Passports name a nationality in three letters; Intl and phone numbering use two.
const alpha2ByAlpha3 = new Map(isoCodes.map(([alpha2 = '', alpha3 = '']) => [alpha3, alpha2]));

export const COUNTRY_CODES: readonly string[] = [...alpha2ByAlpha3.keys()];

export function toAlpha2(alpha3: string): string | undefined {
  return alpha2ByAlpha3.get(alpha3);
}

const regionNames = new Intl.DisplayNames('en', { type: 'region' });

export function countryName(alpha3: string): string {
  const alpha2 = toAlpha2(alpha3);
  return (alpha2 && regionNames.of(alpha2)) ?? alpha3;
}
