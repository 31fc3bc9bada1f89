import { type CalendarDate, toUtcMidnight } from '@manzil/rules';
import { invalid, type Tx } from '../kernel/index.ts';

const MONTH_NAME = new Intl.DateTimeFormat('en', { month: 'long', year: 'numeric', timeZone: 'UTC' });

/** An early answer for something that will be posted later. The database checks again when it is. */
export async function requireOpenPeriod(tx: Tx, date: CalendarDate, field: string): Promise<void> {
  const startsOn = toUtcMidnight(`${date.slice(0, 7)}-01`);
  const period = await tx.db.period.findFirst({ where: { startsOn, status: { not: 'open' } } });
  if (period)
    throw invalid(
      field,
      `${MONTH_NAME.format(startsOn)} is ${period.status}, so nothing can be posted in it.`,
    );
}
