import { DEFAULT_PAGE_SIZE, field, type Page, type Paging } from '@manzil/rules/contracts';
import { invalid } from './errors.ts';

/** A column to sort by before the id, which always breaks ties. It must never be null in the list. */
export interface SortColumn {
  /** Such as `total`, or `departure.departsOn`. The rows must include it. */
  path: string;
  kind: 'text' | 'date' | 'amount';
}

export interface Order {
  direction: 'asc' | 'desc';
  by?: SortColumn;
}

export const NEWEST_FIRST: Order = { direction: 'desc' };
export const OLDEST_FIRST: Order = { direction: 'asc' };

/** `after` goes in the query's `AND`, and the rest beside its `where`. */
export interface PageWindow {
  after: Record<never, never>;
  orderBy: { id: Order['direction'] }[];
  take: number;
}

const READERS: Record<SortColumn['kind'], (text: string) => unknown> = {
  text: (text) => (text.includes('\0') ? undefined : text),
  date: (text) => (/^[12]\d{3}-/.test(text) && !Number.isNaN(Date.parse(text)) ? new Date(text) : undefined),
  amount: (text) => (/^-?\d{1,18}$/.test(text) ? BigInt(text) : undefined),
};

const ID_LENGTH = 36;

function nested<Leaf>(path: string, leaf: Leaf): Leaf {
  return path.split('.').reduceRight((inner, name) => ({ [name]: inner }) as Leaf, leaf);
}

function cursorAt(row: { id: string }, by: SortColumn | undefined): string {
  const value =
    by?.path.split('.').reduce<unknown>((inner, name) => (inner as Record<string, unknown>)[name], row) ?? '';
  return Buffer.from(row.id + (value instanceof Date ? value.toISOString() : String(value))).toString(
    'base64url',
  );
}

function rowsAfter(cursor: string, { direction, by }: Order): object {
  const text = Buffer.from(cursor, 'base64url').toString();
  const id = text.slice(0, ID_LENGTH);
  const value = by ? READERS[by.kind](text.slice(ID_LENGTH)) : null;
  if (!field.id.safeParse(id).success || value === undefined)
    throw invalid('cursor', 'This cursor is not from this list.');

  const past = direction === 'asc' ? 'gt' : 'lt';
  const pastId = { id: { [past]: id } };
  if (!by) return pastId;
  // The first condition adds nothing to the second, but lets an index start in the right place.
  return {
    AND: [nested(by.path, { [`${past}e`]: value }), { OR: [nested(by.path, { [past]: value }), pastId] }],
  };
}

/**
 * Reads one page by keyset, so that any page costs the same and rows that come or go shift nothing.
 * Prisma's own `cursor` will not do: with a key of two columns it reads every remaining row.
 */
export async function readPage<Row extends { id: string }>(
  { cursor, limit = DEFAULT_PAGE_SIZE }: Paging,
  order: Order,
  find: (window: PageWindow) => Promise<Row[]>,
): Promise<Page<Row>> {
  const { direction, by } = order;
  const byColumn = by ? [nested<unknown>(by.path, direction) as { id: Order['direction'] }] : [];
  const rows = await find({
    after: cursor ? rowsAfter(cursor, order) : {},
    orderBy: [...byColumn, { id: direction }],
    take: limit + 1,
  });
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return { items, nextCursor: last && rows.length > limit ? cursorAt(last, by) : null };
}

export function mapPage<Row, Item>({ items, nextCursor }: Page<Row>, toItem: (row: Row) => Item): Page<Item> {
  return { items: items.map(toItem), nextCursor };
}
