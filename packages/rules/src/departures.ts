import type { CalendarDate } from './dates.ts';
import type { Category, Sharing } from './travellers.ts';

export const DEPARTURE_KIND_LABELS = {
  umrah: 'Umrah',
  umrah_ziyarat: 'Umrah with Ziyarat',
  hajj: 'Hajj',
  international: 'International tour',
  domestic: 'Domestic tour',
} as const;
export type DepartureKind = keyof typeof DEPARTURE_KIND_LABELS;

export function isOverseas(kind: DepartureKind): boolean {
  return kind !== 'domestic';
}

export const DEPARTURE_STATUS_LABELS = {
  planning: 'Planning',
  open: 'Open',
  full: 'Full',
  departed: 'Departed',
  completed: 'Completed',
  cancelled: 'Cancelled',
} as const;
export type DepartureStatus = keyof typeof DEPARTURE_STATUS_LABELS;

/** `full` is never stored: it is an open departure with no place left. */
export function departureStatus(departure: {
  status: Exclude<DepartureStatus, 'full'>;
  capacity: number;
  seatsTaken: number;
}): DepartureStatus {
  return departure.status === 'open' && departure.seatsTaken >= departure.capacity
    ? 'full'
    : departure.status;
}

export function isOnSale(
  departure: { status: DepartureStatus; departsOn: CalendarDate },
  today: CalendarDate,
): boolean {
  return (departure.status === 'open' || departure.status === 'full') && departure.departsOn >= today;
}

/** One traveller's price before tax. A combination with no price is not sold. */
export interface Price {
  category: Category;
  sharing: Sharing;
  amount: number;
}

export function priceOf(prices: readonly Price[], category: Category, sharing: Sharing): number | undefined {
  return prices.find((price) => price.category === category && price.sharing === sharing)?.amount;
}
