import type { TRPCError } from '@trpc/server';

/** By name, since pages and routes each have their own copy of the class. */
export function isRefusal(
  error: unknown,
): error is TRPCError & { cause?: { details?: { fields?: Record<string, string>; reason?: string } } } {
  return error instanceof Error && error.name === 'TRPCError';
}
