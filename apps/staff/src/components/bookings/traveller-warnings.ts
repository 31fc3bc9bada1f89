import { isOverseas } from '@manzil/rules';
import type { BookingView } from '@manzil/rules/contracts';

type Traveller = BookingView['travellers'][number];

/** What operations should know before confirming. None of it blocks: passports can follow the sale. */
export function travellerWarnings({ travellers, departure }: BookingView): string[] {
  const overseas = isOverseas(departure.kind);
  const checks: Record<string, (traveller: Traveller) => unknown> = {
    'No passport yet': ({ person }) => overseas && person && !person.passport,
    'Passport expires before the return': ({ person }) =>
      overseas && person?.passport && person.passport.expiresOn < departure.returnsOn,
    'May be on this departure already': ({ namesakeOn }) => namesakeOn,
  };
  return Object.entries(checks).flatMap(([warning, applies]) => {
    const names = travellers.filter(applies).map((traveller) => traveller.name);
    return names.length > 0 ? [`${warning}: ${names.join(', ')}.`] : [];
  });
}
