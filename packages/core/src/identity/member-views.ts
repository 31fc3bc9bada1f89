import { type Prisma, setPerson } from '@manzil/db';
import { CHANNEL_LABELS, MEMBER_STATUS_LABELS, type MemberStatus } from '@manzil/rules';
import type { FileView, Page, UserQuery, UserSummary, UserView } from '@manzil/rules/contracts';
import {
  type Context,
  containing,
  exportList,
  found,
  mapPage,
  NEWEST_FIRST,
  type Order,
  read,
  readPage,
} from '../kernel/index.ts';
import { liveApiKeys } from './api-keys.ts';
import { WITH_ROLES } from './grants.ts';
import { liveSessions } from './session-list.ts';

export const AS_USER = {
  ...WITH_ROLES,
  user: { select: { email: true } },
  party: { select: { id: true, name: true } },
} as const;

export const NOT_DELETED = { status: { not: 'deleted' } } as const;

export function toUserSummary(member: Prisma.MembershipGetPayload<{ include: typeof AS_USER }>): UserSummary {
  return {
    ...member,
    email: member.user.email,
    status: member.status as MemberStatus,
    roles: member.roles.map(({ role }) => role),
    lastSignInAt: member.lastSignInAt?.toISOString() ?? null,
  };
}

const BY_NAME: Order = { direction: 'asc', by: { path: 'name', kind: 'text' } };

export function listUsers(ctx: Context, query: UserQuery): Promise<Page<UserSummary>> {
  const { app, status, roleId, search } = query;
  return read(ctx, async (tx) => {
    if (roleId) found(await tx.db.role.findUnique({ where: tx.key(roleId) }), 'role');
    const words = search?.split(' ').map(containing) ?? [];
    const members = await readPage(
      query,
      query.sort === 'newest' ? NEWEST_FIRST : BY_NAME,
      ({ after, ...window }) =>
        tx.db.membership.findMany({
          where: {
            app,
            status,
            roles: roleId ? { some: { roleId } } : undefined,
            AND: [
              after,
              NOT_DELETED,
              ...words.map((word) => ({ OR: [{ name: word }, { user: { email: word } }] })),
            ],
          },
          include: AS_USER,
          ...window,
        }),
    );
    return mapPage(members, toUserSummary);
  });
}

export function getUser(ctx: Context, id: string): Promise<UserView> {
  return read(ctx, async (tx) => {
    const member = found(
      await tx.db.membership.findFirst({ where: { id, ...NOT_DELETED }, include: AS_USER }),
      'user',
    );
    const { userId, app } = member;
    await setPerson(tx.db, userId);
    const factors = await tx.db.secondFactor.findMany({ where: { userId }, select: { kind: true } });
    return {
      ...member,
      ...toUserSummary(member),
      isMe: id === tx.actor.id,
      roles: member.roles.map(({ role }) => role),
      factors: factors.map(({ kind }) => kind),
      requiresFactor: member.roles.some(({ role }) => role.requiresFactor),
      sessions: await liveSessions(tx.db, { userId, app, chosenAgencyId: tx.agency.id }),
      apiKeys: await liveApiKeys(tx, id),
    };
  });
}

export function exportUsers(ctx: Context, filter: UserQuery): Promise<FileView> {
  return exportList(ctx, {
    title: 'Users',
    action: 'users.export',
    list: (paging) => listUsers(ctx, { ...filter, ...paging }),
    columns: [
      { header: 'Name', text: (user) => user.name },
      { header: 'E-mail', text: (user) => user.email },
      { header: 'Signs in at', text: (user) => CHANNEL_LABELS[user.app] },
      { header: 'Status', text: (user) => MEMBER_STATUS_LABELS[user.status] },
      { header: 'Roles', text: (user) => user.roles.map((role) => role.name).join(', ') },
      { header: 'Acts for', text: (user) => user.party?.name },
    ],
  });
}
