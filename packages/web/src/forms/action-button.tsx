import { Button, type ButtonLook, toast } from '@manzil/ui';
import { type ReactNode, useState } from 'react';
import { describeFailure } from '../client/failures.ts';

export function reportFailure(error: unknown): void {
  toast.error(describeFailure(error).message, { duration: 10_000 });
}

/** Does something that needs no form, and says how it went. */
export async function act(work: () => Promise<unknown>, done?: string): Promise<void> {
  try {
    await work();
    if (done) toast.success(done);
  } catch (error) {
    reportFailure(error);
  }
}

interface ActionButtonProps extends ButtonLook {
  action(): Promise<unknown>;
  done?: string;
  children: ReactNode;
}

export function ActionButton({ action, done, ...props }: ActionButtonProps): ReactNode {
  const [busy, setBusy] = useState(false);
  async function run(): Promise<void> {
    setBusy(true);
    await act(action, done);
    setBusy(false);
  }
  // The second half of a double click may land on whatever has taken this button's place.
  return <Button {...props} busy={busy} onClick={(event) => event.detail < 2 && run()} />;
}
