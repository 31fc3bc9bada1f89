import { randomBytes } from 'node:crypto';
import { AppError, type ErrorCode, type ErrorDetails, type Services } from '@manzil/core';
import { type TRPC_ERROR_CODE_KEY, TRPCError } from '@trpc/server';
import { ZodError } from 'zod';

const TRPC_CODES: Record<ErrorCode, TRPC_ERROR_CODE_KEY> = {
  invalid: 'BAD_REQUEST',
  signed_out: 'UNAUTHORIZED',
  forbidden: 'FORBIDDEN',
  not_found: 'NOT_FOUND',
  conflict: 'CONFLICT',
  too_fast: 'TOO_MANY_REQUESTS',
  unavailable: 'SERVICE_UNAVAILABLE',
};

const MOST_FIELDS_REPORTED = 50;

function describeInput(error: ZodError): AppError {
  const fields = new Map<string, string>();
  for (const issue of error.issues) {
    const problems =
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => ({ path: [...issue.path, key], message: 'There is no such field.' }))
        : [issue];
    for (const { path, message } of problems) {
      const name = path.join('.') || 'input';
      if (!fields.has(name) && fields.size < MOST_FIELDS_REPORTED) fields.set(name, message);
    }
  }
  const message = [...fields].map(([name, problem]) => `${name}: ${problem}`).join(' ');
  return new AppError('invalid', message, { fields: Object.fromEntries(fields) });
}

/** The one place where a failure becomes a reply. Anything unforeseen is logged, and leaves as a reference only. */
export function toReply(error: TRPCError, path: string, services: Services): TRPCError {
  const isBadRequest = error.code === 'BAD_REQUEST';
  const cause = isBadRequest && error.cause instanceof ZodError ? describeInput(error.cause) : error.cause;
  if (cause instanceof AppError)
    return new TRPCError({ code: TRPC_CODES[cause.code], message: cause.message, cause });
  if (isBadRequest) return new TRPCError({ code: 'BAD_REQUEST', message: 'The request is not valid JSON.' });

  const reference = randomBytes(5).toString('hex');
  services.log.error({ err: cause ?? error, path, reference }, 'a procedure failed');
  return new TRPCError({
    code: 'INTERNAL_SERVER_ERROR',
    message: `Something went wrong on our side. Try again, and if it keeps happening, quote ${reference}.`,
  });
}

export function detailsOf(error: TRPCError): ErrorDetails {
  return error.cause instanceof AppError ? error.cause.details : {};
}
