import { type Context, listAgencies, type Services, systemContext } from '@manzil/core';
import { CommandError } from '../command-error.ts';

/** The agency with this slug, or all of them. */
export async function agenciesNamed(services: Services, slug: string | undefined): Promise<Context[]> {
  const all = await listAgencies(services);
  const chosen = slug ? all.filter((agency) => agency.slug === slug) : all;
  if (slug && chosen.length === 0) {
    throw new CommandError(
      `There is no agency “${slug}”. The agencies are: ${all.map((agency) => agency.slug).join(', ') || 'none'}.`,
    );
  }
  const contexts: Context[] = [];
  for (const { id } of chosen) contexts.push(await systemContext(services, id));
  return contexts;
}

export async function oneAgency(services: Services, slug: string | undefined): Promise<Context> {
  const agencies = await agenciesNamed(services, slug);
  const [ctx] = agencies;
  if (!ctx) throw new CommandError('This installation has no agency yet.');
  if (agencies.length > 1)
    throw new CommandError(
      `Choose an agency with --agency: ${agencies.map(({ agency }) => agency.slug).join(', ')}.`,
    );
  return ctx;
}
