import { type CalendarDate, fromUtcMidnight, toUtcMidnight } from '@manzil/rules';
import { v7 } from 'uuid';
import { invalid } from './errors.ts';

/** Ids sort by the time they were made. */
export function newId(): string {
  return v7();
}

/** Matches the text as typed. Prisma would let `%` and `_` act as wildcards. */
export function containing(text: string): { contains: string; mode: 'insensitive' } {
  return { contains: text.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' };
}

export function between({ from, to }: { from?: CalendarDate; to?: CalendarDate }): {
  gte?: Date;
  lte?: Date;
} {
  if (from && to && to < from) throw invalid('to', 'The last day is before the first.');
  return { gte: from ? toUtcMidnight(from) : undefined, lte: to ? toUtcMidnight(to) : undefined };
}

export function dateOrNull(stored: Date | null): CalendarDate | null {
  return stored && fromUtcMidnight(stored);
}
