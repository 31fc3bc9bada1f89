import { Notice, toast } from '@manzil/ui';
import type { ReactNode } from 'react';
import { ParagraphField } from './fields.tsx';
import { FormDialog, useApiForm } from './form.tsx';

export interface Confirmation {
  title: string;
  /** What will happen. */
  description: string;
  /** What might change the person's mind. */
  warnings?: readonly string[];
  submitLabel: string;
  done?: string;
  danger?: boolean;
  /** Asks for a reason, with this hint about who will read it. */
  reasonHint?: string;
  action(reason: string): Promise<unknown>;
}

export function ConfirmDialog({
  action,
  done,
  reasonHint,
  warnings,
  ...dialog
}: Confirmation & { onClose(): void }): ReactNode {
  const form = useApiForm<{ reason: string }>({
    defaults: { reason: '' },
    async save({ reason }) {
      await action(reason);
      if (done) toast.success(done);
      dialog.onClose();
    },
  });
  return (
    <FormDialog {...dialog} form={form}>
      {warnings?.length ? <Notice tone="warn">{warnings.join('\n')}</Notice> : null}
      {reasonHint && <ParagraphField name="reason" label="Reason" hint={reasonHint} />}
    </FormDialog>
  );
}
