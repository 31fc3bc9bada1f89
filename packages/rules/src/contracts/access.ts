import { z } from 'zod';
import { AUDIT_KIND_LABELS, MEMBER_STATUS_LABELS, SHARE_LEVEL_LABELS } from '../access.ts';
import { CHANNEL_LABELS } from '../booking-states.ts';
import { ENTRY_SORTS, NAME_SORTS } from '../choices.ts';
import { FACTOR_LABELS } from '../sign-in.ts';
import { apiKeyView, permissionList, sessionView } from './account.ts';
import { byId, named, paging, searchable } from './common.ts';
import * as field from './fields.ts';

const evenIfLastHolder = field.flag
  .optional()
  .describe('Send it after a `last_holder` conflict, to go ahead.');

const roleIds = z.array(field.id).max(50);

export const userFilter = searchable.extend({
  app: field.choice(CHANNEL_LABELS).optional(),
  status: field.choice(MEMBER_STATUS_LABELS).optional(),
  roleId: field.id.optional(),
  sort: field.choice(NAME_SORTS).optional(),
});
export const userQuery = userFilter.extend(paging.shape);
export type UserQuery = z.infer<typeof userQuery>;

export const userSummary = named.extend({
  email: z.string(),
  app: field.choice(CHANNEL_LABELS),
  status: field.choice(MEMBER_STATUS_LABELS),
  roles: z.array(named),
  party: named.nullable(),
  lastSignInAt: z.string().nullable(),
});
export type UserSummary = z.infer<typeof userSummary>;

export const userView = userSummary.extend({
  version: z.int(),
  isMe: z.boolean(),
  roles: z.array(named.extend({ permissions: z.array(z.string()) })),
  allowed: z.array(z.string()),
  denied: z.array(z.string()),
  factors: z.array(field.choice(FACTOR_LABELS)),
  requiresFactor: z.boolean(),
  /** Those in this agency. */
  sessions: z.array(sessionView),
  apiKeys: z.array(apiKeyView),
});
export type UserView = z.infer<typeof userView>;

/** A part that is left out stays as it is. */
export const userEdit = byId.extend({
  version: field.version,
  name: field.personName.optional(),
  roleIds: roleIds.optional(),
  allowed: permissionList.optional(),
  denied: permissionList.optional(),
  evenIfLastHolder,
});
export type UserEdit = z.infer<typeof userEdit>;

export const statusChange = byId.extend({
  status: field.choice(MEMBER_STATUS_LABELS),
  reason: field.reason.nullish(),
});
export type StatusChange = z.infer<typeof statusChange>;

const invitee = z.strictObject({
  idempotencyKey: field.idempotencyKey,
  name: field.personName,
  email: field.email,
});

export const staffInvitation = invitee.extend({ roleIds });
export type StaffInvitation = z.infer<typeof staffInvitation>;

export const portalInvitation = invitee.extend({ partyId: field.id });
export type PortalInvitation = z.infer<typeof portalInvitation>;

export const invitationView = named.extend({
  email: z.string(),
  roles: z.array(named),
  invitedBy: z.string().nullable(),
  state: z.enum(['sending', 'sent', 'expired']),
  expiresAt: z.string(),
});
export type InvitationView = z.infer<typeof invitationView>;

export const portalAccessView = z.object({
  users: z.array(userSummary),
  invitations: z.array(invitationView),
});
export type PortalAccessView = z.infer<typeof portalAccessView>;

export const roleView = named.extend({
  version: z.int(),
  permissions: z.array(z.string()),
  requiresFactor: z.boolean(),
  memberCount: z.int(),
});
export type RoleView = z.infer<typeof roleView>;

const roleFields = z.strictObject({
  name: field.line(60),
  permissions: permissionList,
  requiresFactor: field.flag,
});

export const newRole = roleFields.extend({ idempotencyKey: field.idempotencyKey });
export type NewRole = z.infer<typeof newRole>;

export const roleEdit = roleFields
  .partial()
  .extend({ id: field.id, version: field.version, evenIfLastHolder });
export type RoleEdit = z.infer<typeof roleEdit>;

export const sharingView = z.object({
  /** Empty for a booking made in a portal, until somebody takes it. */
  owner: named.nullable(),
  shares: z.array(named.extend({ level: field.choice(SHARE_LEVEL_LABELS) })),
  /** Whom it can go to. Null for a caller who cannot share it. */
  colleagues: z.array(named).nullable(),
});
export type SharingView = z.infer<typeof sharingView>;

export const handOver = byId.extend({ userId: field.id });
export type HandOver = z.infer<typeof handOver>;

export const shareEdit = handOver.extend({
  level: field.choice(SHARE_LEVEL_LABELS).nullable().describe('Null stops sharing with this user.'),
});
export type ShareEdit = z.infer<typeof shareEdit>;

export const auditFilter = searchable.extend({
  kind: field.choice(AUDIT_KIND_LABELS).optional(),
  userId: field.id.optional().describe('What this user did, and what was done to them.'),
  from: field.calendarDate.optional(),
  to: field.calendarDate.optional(),
  sort: field.choice(ENTRY_SORTS).optional(),
});
export const auditQuery = auditFilter.extend(paging.shape);
export type AuditQuery = z.infer<typeof auditQuery>;

const auditFacts = z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()])).nullable();

export const auditEventView = z.object({
  id: z.string(),
  at: z.string(),
  kind: field.choice(AUDIT_KIND_LABELS),
  action: z.string(),
  actor: z.string(),
  apiKeyName: z.string().nullable(),
  subject: z.object({ type: z.string(), id: z.string(), name: z.string().nullable() }),
  summary: z.string(),
  reason: z.string().nullable(),
  before: auditFacts,
  after: auditFacts,
  address: z.string().nullable(),
  browser: z.string().nullable(),
  userAgent: z.string().nullable(),
});
export type AuditEventView = z.infer<typeof auditEventView>;
