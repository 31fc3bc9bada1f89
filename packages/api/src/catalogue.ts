import { z } from 'zod';
import { appRouter } from './app-router.ts';
import type { Access, ProcedureMeta } from './procedures.ts';

export interface ProcedureDescription {
  path: string;
  type: 'query' | 'mutation';
  access: Access;
  input: z.core.JSONSchema.BaseSchema;
  output: z.core.JSONSchema.BaseSchema;
}

/** The parts of a tRPC procedure's definition that its types do not publish. */
interface Definition {
  type: ProcedureDescription['type'];
  meta?: ProcedureMeta;
  inputs: z.ZodType[];
  output?: z.ZodType;
}

const procedures = appRouter._def.procedures as unknown as Record<string, { _def: Definition }>;

export function metaOf(path: string): ProcedureMeta | undefined {
  return Object.hasOwn(procedures, path) ? procedures[path]?._def.meta : undefined;
}

/** Every procedure with its access rule and schemas. Throws if one lacks any of them. */
export function describeProcedures(): ProcedureDescription[] {
  return Object.entries(procedures)
    .map(([path, { _def }]) => {
      const { type, meta, inputs, output } = _def;
      const [input] = inputs;
      if (!meta?.access || !input || !output)
        throw new Error(`${path} needs an access rule, an input schema and an output schema.`);
      return {
        path,
        type,
        access: meta.access,
        input: z.toJSONSchema(input, { io: 'input' }),
        output: z.toJSONSchema(output),
      };
    })
    .toSorted((a, b) => a.path.localeCompare(b.path));
}
