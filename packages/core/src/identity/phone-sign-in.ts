import { type Charge, parsePhone, spend } from '../kernel/index.ts';
import { couldBePasswordOf } from './password-checks.ts';
import type { Visit } from './visit.ts';

/** What was typed, in international form, as it reads in each country that has an agency. */
export async function numbersIn({ services }: Visit, text: string): Promise<string[]> {
  const countries = await services.db.$queryRaw<
    { country: string }[]
  >`SELECT manzil.agency_countries() AS country`;
  return [
    ...new Set(countries.flatMap((agency) => parsePhone(text, agency)?.international ?? [])),
  ].toSorted();
}

/** The address that a number stands for. Where a family shares it, the password must tell them apart, or it is nobody's. */
export async function addressByPhone(
  { services, app }: Visit,
  numbers: string[],
  password: string,
): Promise<string | null> {
  const holders = await services.db.$queryRaw<{ id: string; email: string }[]>`
    SELECT id, email FROM manzil.users_by_phone(${numbers}::text[], ${app}::audience)`;
  if (holders.length <= 1) return holders[0]?.email ?? null;

  const fits = await Promise.all(holders.map(({ id }) => couldBePasswordOf(services, id, password)));
  const [holder, rival] = holders.filter((_, index) => fits[index]);
  // Getting in shows that the others have different passwords, so even a right try is limited.
  if (holder) await spend(services, ...numbers.map((number): Charge => ['signInsBySharedNumber', number]));
  return holder && !rival ? holder.email : null;
}
