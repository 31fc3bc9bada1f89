import { type CalendarDate, fromUtcMidnight, toUtcMidnight } from '@manzil/rules';
import { DEFAULT_PAGE_SIZE, type Page, type Paging } from '@manzil/rules/contracts';
import { v7 } from 'uuid';
import { invalid } from './errors.ts';
import type { Tx } from './read.ts';

/** Ids sort by the time they were made. */
export function newId(): string {
  return v7();
}

/** Asks for one row more than the page holds. That row's id is the next cursor. */
export function pageArgs(tx: Tx, paging: Paging): { take: number; cursor?: ReturnType<Tx['key']> } {
  return {
    take: (paging.limit ?? DEFAULT_PAGE_SIZE) + 1,
    cursor: paging.cursor ? tx.key(paging.cursor) : undefined,
  };
}

export function toPage<Item extends { id: string }>(items: Item[], paging: Paging): Page<Item> {
  const size = paging.limit ?? DEFAULT_PAGE_SIZE;
  return { items: items.slice(0, size), nextCursor: items[size]?.id ?? null };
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
