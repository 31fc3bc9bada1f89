import type { Permission } from '@manzil/rules';
import type { FileView } from '@manzil/rules/contracts';
import { ActionButton, api, useCan } from '@manzil/web';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';

type Client = ReturnType<typeof api.useUtils>['client'];

function saveFile({ name, contentType, base64 }: FileView): void {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: contentType }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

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
