import { AppError, type Context, identity, read, workflows } from '@manzil/core';
import { ALL_PERMISSIONS, INDIAN_STATES, INVITATION_DAYS, PERMISSIONS, parseDecimal } from '@manzil/rules';
import { agencySetUp, field } from '@manzil/rules/contracts';
import { z } from 'zod';
import { openServices } from '../backend.ts';
import { CommandError } from '../command-error.ts';
import type { Installation } from '../installation.ts';
import { oneAgency } from './choose-agency.ts';

export type Options = Record<string, string | undefined>;

const FLAGS: Record<string, string> = { stateCode: 'state', taxRateBps: 'taxRate' };

function flagOf(name: string): string {
  return `--${(FLAGS[name] ?? name).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function parsed<Output>(schema: z.ZodType<Output>, input: object): Output {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new CommandError(
    result.error.issues.map(({ path, message }) => `${flagOf(String(path[0]))}: ${message}`).join('\n'),
  );
}

function explain(error: unknown): never {
  if (!(error instanceof AppError)) throw error;
  const [name] = Object.keys(error.details.fields ?? {});
  throw new CommandError(name ? `${flagOf(name)}: ${error.message}` : error.message);
}

function announceInvitation(email: string, url: string): void {
  console.log(
    `Give this link to ${email}. It lasts ${INVITATION_DAYS} days, and works only with that mailbox.\n\n  ${url}`,
  );
}

function stateCodeOf(typed: string | undefined): string | undefined {
  const named = Object.entries(INDIAN_STATES).find(([, name]) => name.toLowerCase() === typed?.toLowerCase());
  return named?.[0] ?? typed;
}

function basisPoints(percent: string | undefined): number | undefined {
  if (percent === undefined) return undefined;
  const rate = parseDecimal(percent.replace('%', ''), 2, 'en');
  return 'value' in rate ? rate.value : Number.NaN;
}

export async function createAgency(
  installation: Installation,
  { state, taxRate, yearStartMonth, ...options }: Options,
): Promise<void> {
  const input = parsed(agencySetUp, {
    ...options,
    stateCode: stateCodeOf(state),
    taxRateBps: basisPoints(taxRate),
    yearStartMonth: yearStartMonth && Number(yearStartMonth),
  });
  await using stack = new AsyncDisposableStack();
  const { url } = await workflows.foundAgency(await openServices(stack, installation), input).catch(explain);
  console.log(`${input.name} is set up.`);
  announceInvitation(input.ownerEmail, url);
}

export async function inviteUser(installation: Installation, options: Options): Promise<void> {
  const invitee = parsed(
    z.object({ name: field.personName, email: field.email, role: field.line(60) }),
    options,
  );
  await using stack = new AsyncDisposableStack();
  const ctx = await oneAgency(await openServices(stack, installation), options.agency);
  const roles = (await identity.listRoles(ctx, {})).items.map((role) => role.name);
  if (!roles.includes(invitee.role)) throw new CommandError(`--role: Choose one of ${roles.join(', ')}.`);
  announceInvitation(invitee.email, await workflows.inviteAsOperator(ctx, invitee).catch(explain));
}

async function memberWith(ctx: Context, email: string, app?: 'staff'): Promise<{ id: string; name: string }> {
  const member = await read(ctx, (tx) =>
    tx.db.membership.findFirst({ where: { app, user: { email }, ...identity.NOT_DELETED } }),
  );
  if (!member)
    throw new CommandError(
      `${ctx.agency.name} has no ${app ? 'member of staff' : 'user'} with this address.`,
    );
  return member;
}

export async function clearFactor(installation: Installation, options: Options): Promise<void> {
  const { email } = parsed(z.object({ email: field.email }), options);
  await using stack = new AsyncDisposableStack();
  const ctx = await oneAgency(await openServices(stack, installation), options.agency);
  const { id, name } = await memberWith(ctx, email);
  const { changed } = await identity.clearFactorsOf(ctx, id);
  console.log(changed ? `${name} can now sign in without a second factor.` : `${name} has no second factor.`);
}

export async function allowUser(installation: Installation, options: Options): Promise<void> {
  const { email, permission } = parsed(
    z.object({ email: field.email, permission: field.choice(PERMISSIONS) }),
    options,
  );
  await using stack = new AsyncDisposableStack();
  const ctx = await oneAgency(await openServices(stack, installation), options.agency);
  const { id, name, version, ...own } = await identity.getUser(
    ctx,
    (await memberWith(ctx, email, 'staff')).id,
  );
  const allowed = ALL_PERMISSIONS.filter((one) => one === permission || own.allowed.includes(one));
  const denied = ALL_PERMISSIONS.filter((one) => one !== permission && own.denied.includes(one));
  await identity.updateUser(ctx, { id, version, allowed, denied }).catch(explain);
  console.log(`${name} is allowed to ${PERMISSIONS[permission]}.`);
}
