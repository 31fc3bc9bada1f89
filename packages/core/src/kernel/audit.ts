import type { Prisma } from '@manzil/db';
import type { AuditKind } from '@manzil/rules';
import type { Origin } from './context.ts';
import type { Tx } from './read.ts';

type Facts = Record<string, string | number | boolean | null | undefined>;

/** Never put a passport number, a PAN or a credential in one. */
export interface AuditNote {
  subject: { type: string; id: string };
  /** One plain sentence, as it reads in a record's history. */
  summary: string;
  reason?: string | null;
  before?: Facts;
  after?: Facts;
  /** In place of the write's own action, for something that is looked for on its own. */
  action?: string;
  /** Without it, a change to a record. */
  kind?: AuditKind;
}

const WITHHELD = new Set(['pan', 'gstin']);

/** The fields of `after` that differ from `before`, for an audit note. */
export function changesBetween(before: Facts, after: Facts): { before: Facts; after: Facts } {
  const changed = Object.keys(after).filter(
    (name) => after[name] !== undefined && after[name] !== before[name],
  );
  const pick = (facts: Facts): Facts =>
    Object.fromEntries(
      changed.map((name) => [name, WITHHELD.has(name) && facts[name] ? '(withheld)' : facts[name]]),
    );
  return { before: pick(before), after: pick(after) };
}

export async function saveAudit(
  tx: Tx,
  action: string,
  notes: readonly AuditNote[],
  origin?: Origin,
): Promise<void> {
  await tx.db.auditEvent.createMany({
    data: notes.map((note) => ({
      at: tx.now,
      kind: note.kind ?? 'change',
      action: note.action ?? action,
      actorId: tx.actor.id,
      actorName: tx.actor.name,
      apiKeyName: origin?.apiKeyName,
      subjectType: note.subject.type,
      subjectId: note.subject.id,
      summary: note.summary,
      reason: note.reason,
      before: note.before as Prisma.InputJsonObject | undefined,
      after: note.after as Prisma.InputJsonObject | undefined,
      address: origin?.address,
      userAgent: origin?.userAgent,
    })),
  });
}
