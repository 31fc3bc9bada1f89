import { counted } from '@manzil/rules';
import { Button } from '@manzil/ui';
import { ActionButton } from '@manzil/web';
import { type ReactNode, useEffect } from 'react';

/** Stays in view while a long page has changes that are not saved. */
export function SaveBar({
  count,
  save,
  discard,
}: {
  count: number;
  save(): Promise<unknown>;
  discard(): void;
}): ReactNode {
  const hasChanges = count > 0;
  useEffect(() => {
    if (!hasChanges) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [hasChanges]);

  if (!hasChanges) return null;
  return (
    <div className="sticky bottom-3 z-20 flex flex-wrap items-center gap-2 rounded-xl border bg-surface p-3 shadow-lg">
      <p role="status" className="flex-1 font-medium">
        {counted(count, 'change')} not saved
      </p>
      <Button onClick={discard}>Discard</Button>
      <ActionButton variant="primary" action={save} done="Saved. It applies from their next click.">
        Save changes
      </ActionButton>
    </div>
  );
}
