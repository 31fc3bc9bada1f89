import type { CreditLimitEdit, NewAgent, Saved } from '@manzil/rules/contracts';
import { type Context, found, lockRow, write } from '../kernel/index.ts';
import { applyContact } from './contact.ts';
import { insertParty } from './parties.ts';

/** An agent starts with no credit: giving some takes its own permission. */
export function createAgent(ctx: Context, input: NewAgent): Promise<Saved> {
  return write(ctx, 'agents.create', input, async (tx) => {
    const contact = applyContact(tx, input);
    const id = await insertParty(tx, { ...contact, kind: 'agent', name: input.name, managedById: null });
    await tx.db.agent.createMany({ data: { id } });
    return { id, changed: true };
  });
}

/** A limit below what is already used stops new approvals and leaves earlier ones alone. */
export function setCreditLimit(ctx: Context, { id, creditLimit }: CreditLimitEdit): Promise<Saved> {
  return write(ctx, 'agents.setCreditLimit', {}, async (tx) => {
    await lockRow(tx, 'party', id);
    const before = Number(found(await tx.db.agent.findUnique({ where: tx.key(id) }), 'agent').creditLimit);
    if (before === creditLimit) return { id, changed: false };

    await tx.db.agent.updateMany({ where: { id }, data: { creditLimit } });
    tx.audit({
      subject: { type: 'agent', id },
      summary: `Set the credit limit to ${tx.money(creditLimit)}`,
      before: { creditLimit: before },
      after: { creditLimit },
    });
    return { id, changed: true };
  });
}
