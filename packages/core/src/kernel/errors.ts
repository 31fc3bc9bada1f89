import { PERMISSIONS, type Permission } from '@manzil/rules';

export type ErrorCode =
  'invalid' | 'signed_out' | 'forbidden' | 'not_found' | 'conflict' | 'too_fast' | 'unavailable';

export interface ErrorDetails {
  /** Messages by field path, such as `travellers.0.sharing`. */
  fields?: Record<string, string>;
  /** A stable name for a refusal that a program may want to answer, such as `possible_duplicate`. */
  reason?: string;
  permission?: Permission;
  retryAfterSeconds?: number;
}

/** A refusal whose message is fit to show to the person who asked. */
export class AppError extends Error {
  readonly code: ErrorCode;
  readonly details: ErrorDetails;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

export function invalid(field: string, message: string): AppError {
  return new AppError('invalid', message, { fields: { [field]: message } });
}

export function conflict(reason: string, message: string, field?: string): AppError {
  return new AppError('conflict', message, { reason, fields: field ? { [field]: message } : undefined });
}

export function forbidden(permission: Permission): AppError {
  const message = `You need the permission to ${PERMISSIONS[permission]} (${permission}).`;
  return new AppError('forbidden', message, { permission });
}

/** Somebody else's record gets the same answer as one that does not exist. */
export function notFound(what: string): AppError {
  return new AppError('not_found', `This ${what} was not found.`);
}

export function found<Row>(row: Row | null | undefined, what: string): Row {
  if (row === null || row === undefined) throw notFound(what);
  return row;
}

export function requireVersion(current: number, started: number, what: string): void {
  if (current !== started) {
    throw conflict('stale', `Someone changed this ${what} after you opened it. Reload to see their change.`);
  }
}
