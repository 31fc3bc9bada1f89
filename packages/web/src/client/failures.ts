import type { AppRouter } from '@manzil/api';
import { isTRPCClientError } from '@trpc/client';

export interface Failure {
  /** Zero if the server never answered. */
  status: number;
  message: string;
  fields: Record<string, string>;
  reason?: string;
}

/** Puts any failed call into words for a person. Field paths stay out of the message. */
export function describeFailure(error: unknown): Failure {
  if (!isTRPCClientError<AppRouter>(error)) {
    return { status: 0, message: 'Something went wrong on this page. Reload it and try again.', fields: {} };
  }
  if (!error.data)
    return {
      status: 0,
      message: 'Manzil could not be reached. Check your connection and try again.',
      fields: {},
    };
  const { httpStatus, fields = {}, reason } = error.data;
  return {
    status: httpStatus,
    message: [...new Set(Object.values(fields))].join(' ') || error.message,
    fields,
    reason,
  };
}
