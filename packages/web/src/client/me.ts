import {
  formatDate,
  formatDateRange,
  formatInstant,
  formatMoney,
  type Permission,
  type TripDates,
} from '@manzil/rules';
import type { MeView } from '@manzil/rules/contracts';
import { createContext, use } from 'react';

export const MeContext = createContext<MeView | null>(null);

export function useMe(): MeView {
  const me = use(MeContext);
  if (!me) throw new Error('This component must be inside SignedIn.');
  return me;
}

/** For hiding what a person may never do. The server checks again. */
export function useCan(): (permission: Permission) => boolean {
  const { permissions } = useMe();
  return (permission) => permissions.includes(permission);
}

export interface Format {
  money(amount: number): string;
  date(date: string): string;
  trip(dates: TripDates): string;
  instant(instant: string): string;
}

/** Always the agency's locale and time zone, wherever the browser is. */
export function useFormat(): Format {
  const { currency, locale, timeZone } = useMe().agency;
  return {
    money: (amount) => formatMoney(amount, currency, locale),
    date: (date) => formatDate(date, locale),
    trip: ({ departsOn, returnsOn }) => formatDateRange(departsOn, returnsOn, locale),
    instant: (instant) => formatInstant(instant, locale, timeZone),
  };
}
