import type { TRPCError } from '@trpc/server';

export interface Refusal {
  code: TRPCError['code'];
  message: string;
  fields?: Record<string, string>;
  reason?: string;
}

/** By name, since pages and routes each have their own copy of the class. */
export function isRefusal(error: unknown): error is TRPCError & { cause?: { details?: Partial<Refusal> } } {
  return error instanceof Error && error.name === 'TRPCError';
}

/** A call's result, or the refusal that it ended in. Anything else that it throws goes on. */
export async function attempt<Value>(
  call: Promise<Value>,
): Promise<{ value: Value; refusal?: never } | { value?: never; refusal: Refusal }> {
  try {
    return { value: await call };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { refusal: { ...error.cause?.details, code: error.code, message: error.message } };
  }
}
