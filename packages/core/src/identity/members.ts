import { DEFAULT_ROLES, type Permission } from '@manzil/rules';
import type { Saved } from '@manzil/rules/contracts';
import { type Context, found, type WriteTx, write } from '../kernel/index.ts';

export async function seedRoles(tx: WriteTx): Promise<void> {
  await tx.db.role.createMany({
    data: Object.entries(DEFAULT_ROLES).map(([name, permissions]) => ({
      name,
      permissions: [...permissions],
    })),
  });
}

export interface NewMember {
  /** As the auth server knows them. */
  user: { id: string; email: string };
  name: string;
  access: { roles: readonly string[]; allowed?: Permission[]; denied?: Permission[] } | { partyId: string };
}

/** Gives a person the staff app with some roles, or the portal of one agent or customer. */
export function addMember(ctx: Context, { user, name, access }: NewMember): Promise<Saved> {
  return write(ctx, 'users.add', {}, async (tx) => {
    await tx.db.$executeRaw`SELECT manzil.enrol_user(${user.id}::uuid, ${user.email})`;
    const member = { userId: user.id, name };

    if ('partyId' in access) {
      const party = found(
        await tx.db.party.findUnique({ where: tx.key(access.partyId) }),
        'customer or agent',
      );
      const { id } = await tx.db.membership.create({
        data: { ...member, app: party.kind, partyId: party.id },
      });
      tx.audit({ subject: { type: 'membership', id }, summary: `Gave ${name} the portal of ${party.name}` });
      return { id, changed: true };
    }

    const roles = await tx.db.role.findMany({ where: { name: { in: [...access.roles] } } });
    const roleIds = access.roles.map(
      (wanted) =>
        found(
          roles.find((role) => role.name === wanted),
          'role',
        ).id,
    );
    const { allowed, denied } = access;
    const { id } = await tx.db.membership.create({ data: { ...member, app: 'staff', allowed, denied } });
    await tx.db.membershipRole.createMany({ data: roleIds.map((roleId) => ({ membershipId: id, roleId })) });
    tx.audit({
      subject: { type: 'membership', id },
      summary: `Added ${name} to the staff`,
      after: { roles: access.roles.join(', ') },
    });
    return { id, changed: true };
  });
}
