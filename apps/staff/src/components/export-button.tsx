import type { Permission } from '@manzil/rules';
import type { FileView } from '@manzil/rules/contracts';
import { ActionButton, api, saveFile, useCan } from '@manzil/web';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';

type Client = ReturnType<typeof api.useUtils>['client'];

export function ExportButton({
  needs,
  run,
}: {
  needs: Permission;
  run(client: Client): Promise<FileView>;
}): ReactNode {
  const { client } = api.useUtils();
  if (!useCan()(needs)) return null;
  return (
    <ActionButton action={async () => saveFile(await run(client))}>
      <Download />
      Export
    </ActionButton>
  );
}
