import type { AgentView } from '@manzil/rules/contracts';
import { FieldGrid, toast } from '@manzil/ui';
import {
  api,
  ContactFields,
  type ContactValues,
  contactInput,
  contactValues,
  FormDialog,
  NumberField,
  TextField,
  useApiForm,
  useNumbers,
} from '@manzil/web';
import type { ReactNode } from 'react';
import { TcsExemptField } from './contact-facts.tsx';

interface AgentDialogProps {
  /** Without one, it adds an agent. */
  agent?: AgentView;
  onSaved?(id: string): void;
  onClose(): void;
}

export function AgentDialog({ agent, onSaved, onClose }: AgentDialogProps): ReactNode {
  const create = api.agents.create.useMutation();
  const update = api.agents.update.useMutation();
  const form = useApiForm<ContactValues & { name: string; tcsExempt: boolean; version: number }>({
    defaults: {
      ...contactValues(agent),
      name: agent?.name ?? '',
      tcsExempt: agent?.tcsExempt ?? false,
      version: agent?.version,
    },
    async save({ name, tcsExempt, version, ...contact }, { idempotencyKey }) {
      const fields = { ...contactInput(contact), name, tcsExempt };
      const { id } = agent
        ? await update.mutateAsync({ ...fields, id: agent.id, version })
        : await create.mutateAsync({ ...fields, idempotencyKey });
      toast.success('The agent is saved.');
      onSaved?.(id);
      onClose();
    },
  });
  return (
    <FormDialog
      form={form}
      title={agent ? `Edit ${agent.name}` : 'New agent'}
      submitLabel="Save agent"
      wide
      onClose={onClose}
    >
      <FieldGrid>
        <TextField name="name" label="Firm’s name" />
        <ContactFields />
      </FieldGrid>
      <TcsExemptField />
    </FormDialog>
  );
}

export function CreditLimitDialog({ agent, onClose }: { agent: AgentView; onClose(): void }): ReactNode {
  const { money } = useNumbers();
  const setLimit = api.agents.setCreditLimit.useMutation();
  const form = useApiForm<{ creditLimit: string }>({
    defaults: { creditLimit: money.write(agent.credit.limit) },
    async save({ creditLimit }) {
      await setLimit.mutateAsync({ id: agent.id, creditLimit: money.read(creditLimit) });
      toast.success('The credit limit is saved.');
      onClose();
    },
  });
  return (
    <FormDialog
      form={form}
      title={`Credit for ${agent.name}`}
      description="A lower limit leaves approved bookings as they are."
      submitLabel="Save limit"
      onClose={onClose}
    >
      <NumberField
        kind="money"
        name="creditLimit"
        label={`Credit limit (${agent.credit.currency})`}
        hint="Enter 0 for no credit."
      />
    </FormDialog>
  );
}
