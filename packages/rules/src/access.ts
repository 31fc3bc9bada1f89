import type { Audience } from './booking-states.ts';

export const APP_NAMES: Record<Audience, string> = {
  staff: 'staff app',
  agent: 'agent portal',
  customer: 'customer portal',
};

export const MEMBER_STATUS_LABELS = {
  active: 'Active',
  locked: 'Locked',
  deactivated: 'Deactivated',
} as const;
export type MemberStatus = keyof typeof MEMBER_STATUS_LABELS;

export const SHARE_LEVEL_LABELS = { read: 'Can see', write: 'Can see and change' } as const;
export type ShareLevel = keyof typeof SHARE_LEVEL_LABELS;

export const AUDIT_KIND_LABELS = {
  change: 'Change',
  access: 'Access changed',
  export: 'Export',
  sign_in: 'Sign-in',
  failure: 'Failed sign-in',
  refusal: 'Refusal',
} as const;
export type AuditKind = keyof typeof AUDIT_KIND_LABELS;

export const INVITATION_DAYS = 7;

/** Stands for the hidden part of a passport number, a PAN or a GSTIN. */
export const MASK = '•••••';
