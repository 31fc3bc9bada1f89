import type { Prisma } from '@manzil/db';
import { ADMINISTRATOR, effectivePermissions, PERMISSIONS, type Permission } from '@manzil/rules';
import { AppError, type Context, conflict, type Tx, type WriteTx, write } from '../kernel/index.ts';

export const WITH_ROLES = { roles: { include: { role: true }, orderBy: { role: { name: 'asc' } } } } as const;

export type MemberWithRoles = Prisma.MembershipGetPayload<{ include: typeof WITH_ROLES }>;

/** What they hold while they are active. */
export function permissionsOf({ roles, allowed, denied }: MemberWithRoles): Permission[] {
  return effectivePermissions({ fromRoles: roles.flatMap(({ role }) => role.permissions), allowed, denied });
}

export function isAdministrator(member: MemberWithRoles): boolean {
  const held = permissionsOf(member);
  return member.status === 'active' && ADMINISTRATOR.every((permission) => held.includes(permission));
}

/** What is in one list and not the other. */
export function differenceOf<Item>(before: readonly Item[], after: readonly Item[]): Item[] {
  return [...before, ...after].filter((item) => before.includes(item) !== after.includes(item));
}

/** Nobody grants what they lack. Nor do they take it away, since they could not give it back. */
export function requireHolding(
  tx: Tx,
  permissions: readonly string[],
  rule: string = 'You can give or take away only what you may do yourself',
): void {
  const permission = permissions.find(
    (name): name is Permission => name in PERMISSIONS && !tx.can(name as Permission),
  );
  if (!permission) return;
  throw new AppError('forbidden', `${rule}. You may not ${PERMISSIONS[permission]}.`, {
    permission,
    reason: 'lacks_what_is_granted',
  });
}

function activeStaff(tx: Tx): Promise<MemberWithRoles[]> {
  return tx.db.membership.findMany({ where: { app: 'staff', status: 'active' }, include: WITH_ROLES });
}

/** Their permissions that no active colleague has. */
export async function heldOnlyBy(tx: Tx, member: MemberWithRoles): Promise<Permission[]> {
  const others = new Set((await activeStaff(tx)).filter(({ id }) => id !== member.id).flatMap(permissionsOf));
  return permissionsOf(member).filter((permission) => !others.has(permission));
}

/** A change to who may do what. An agency's go one at a time, so that two administrators cannot remove each other. */
export function writeAccess<Result extends object>(
  ctx: Context,
  action: string,
  input: object,
  work: (tx: WriteTx) => Promise<Result>,
): Promise<Result> {
  return write(ctx, action, input, async (tx) => {
    await tx.db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`access:${tx.agency.id}`}, 0))`;
    const before = await activeStaff(tx);
    const result = await work(tx);
    const after = await activeStaff(tx);
    if (before.some(isAdministrator) && !after.some(isAdministrator)) {
      throw conflict(
        'last_administrator',
        'This would leave nobody who can manage users and roles. Give that to somebody else first.',
      );
    }
    // An agency may well want nobody to approve their own money, but it should not get there by a slip.
    const kept = new Set(after.flatMap(permissionsOf));
    const lost = before
      .flatMap(permissionsOf)
      .find((permission) => !kept.has(permission) && tx.can(permission));
    if (lost && !('evenIfLastHolder' in input && input.evenIfLastHolder) && tx.actor.id) {
      throw conflict(
        'last_holder',
        `Nobody would be left who may ${PERMISSIONS[lost]}. Only whoever runs this installation of Manzil could give it back.`,
      );
    }
    return result;
  });
}
