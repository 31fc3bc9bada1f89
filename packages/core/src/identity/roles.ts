import type { Prisma } from '@manzil/db';
import { ALL_PERMISSIONS, counted, DEFAULT_ROLES, effectivePermissions } from '@manzil/rules';
import type { NewRole, Page, Paging, RoleEdit, RoleView, Saved } from '@manzil/rules/contracts';
import {
  type Context,
  changesBetween,
  conflict,
  found,
  mapPage,
  newId,
  OLDEST_FIRST,
  read,
  readPage,
  requireVersion,
  type Tx,
  type WriteTx,
} from '../kernel/index.ts';
import { differenceOf, requireHolding, writeAccess } from './grants.ts';

type Role = Prisma.RoleGetPayload<true>;

const MOST_ROLES = 100;

/** In the catalogue's order, each once. */
function tidied(permissions: readonly string[]): string[] {
  return ALL_PERMISSIONS.filter((permission) => permissions.includes(permission));
}

export async function seedRoles(tx: WriteTx): Promise<void> {
  await tx.db.role.createMany({
    data: Object.entries(DEFAULT_ROLES).map(([name, permissions]) => ({
      id: newId(),
      name,
      permissions: tidied(permissions),
    })),
  });
}

export async function loadRoles(tx: Tx, ids: readonly string[]): Promise<Role[]> {
  const roles = await tx.db.role.findMany({ where: { id: { in: [...ids] } } });
  return [...new Set(ids)].map((id) =>
    found(
      roles.find((role) => role.id === id),
      'role',
    ),
  );
}

export function listRoles(ctx: Context, paging: Paging): Promise<Page<RoleView>> {
  return read(ctx, async (tx) => {
    const roles = await readPage({ limit: MOST_ROLES, ...paging }, OLDEST_FIRST, ({ after, ...window }) =>
      tx.db.role.findMany({
        where: { AND: [after] },
        include: { _count: { select: { members: true } } },
        ...window,
      }),
    );
    return mapPage(roles, (role) => ({ ...role, memberCount: role._count.members }));
  });
}

async function requireFreeName(tx: Tx, name: string, id?: string): Promise<void> {
  const roles = await tx.db.role.findMany({ select: { id: true, name: true } });
  if (roles.some((role) => role.id !== id && role.name.toLowerCase() === name.toLowerCase()))
    throw conflict('name_taken', 'There is already a role of this name.', 'name');
  if (!id && roles.length >= MOST_ROLES)
    throw conflict('too_many', `An agency can have at most ${MOST_ROLES} roles.`);
}

export function createRole(ctx: Context, input: NewRole): Promise<Saved> {
  return writeAccess(ctx, 'roles.create', input, async (tx) => {
    const { name, requiresFactor } = input;
    const permissions = tidied(input.permissions);
    requireHolding(tx, permissions);
    await requireFreeName(tx, name);
    const id = newId();
    await tx.db.role.createMany({ data: { id, name, permissions, requiresFactor } });
    tx.audit({
      kind: 'access',
      subject: { type: 'role', id },
      summary: `Created the role ${name}`,
      after: { permissions: permissions.join(', ') || null, requiresFactor },
    });
    return { id, changed: true };
  });
}

export function updateRole(ctx: Context, { id, version, ...input }: RoleEdit): Promise<Saved> {
  return writeAccess(ctx, 'roles.update', input, async (tx) => {
    const role = found(await tx.db.role.findUnique({ where: tx.key(id) }), 'role');
    requireVersion(role.version, version, 'role');
    const { name = role.name, requiresFactor = role.requiresFactor } = input;
    const permissions = tidied(input.permissions ?? role.permissions);
    const moved = differenceOf(role.permissions, permissions);
    // Moving a prerequisite wakes, or puts to sleep, whatever depends on it.
    const inEffect = (fromRoles: string[]): string[] =>
      effectivePermissions({ fromRoles, allowed: [], denied: [] });
    requireHolding(tx, [...moved, ...differenceOf(inEffect(role.permissions), inEffect(permissions))]);
    await requireFreeName(tx, name, id);

    const changes = changesBetween(
      { name: role.name, requiresFactor: role.requiresFactor },
      { name, requiresFactor },
    );
    if (moved.length + Object.keys(changes.after).length === 0) return { id, changed: false };
    const listed = (from: string[]): string | undefined =>
      moved.filter((permission) => from.includes(permission)).join(', ') || undefined;
    Object.assign(changes.after, {
      permissionsAdded: listed(permissions),
      permissionsRemoved: listed(role.permissions),
    });
    const next = { name, requiresFactor, permissions };
    await tx.db.role.updateMany({ where: { id }, data: { ...next, version: { increment: 1 } } });
    tx.audit({
      kind: 'access',
      subject: { type: 'role', id },
      summary: `Changed the role ${name}`,
      ...changes,
    });
    return { id, changed: true };
  });
}

export function deleteRole(ctx: Context, id: string): Promise<Saved> {
  return writeAccess(ctx, 'roles.delete', {}, async (tx) => {
    const role = found(await tx.db.role.findUnique({ where: tx.key(id) }), 'role');
    requireHolding(tx, role.permissions);
    const holders =
      (await tx.db.membershipRole.count({ where: { roleId: id } })) +
      (await tx.db.invitation.count({ where: { roleIds: { has: id } } }));
    if (holders > 0)
      throw conflict(
        'role_in_use',
        `Take this role from the ${counted(holders, 'user or invitation', 'users or invitations')} with it first.`,
      );
    await tx.db.role.deleteMany({ where: { id } });
    tx.audit({
      kind: 'access',
      subject: { type: 'role', id },
      summary: `Deleted the role ${role.name}`,
      before: { permissions: role.permissions.join(', ') || null },
    });
    return { id, changed: true };
  });
}
