import { counted } from '@manzil/rules';
import { Button, Notice, type Selection, toast } from '@manzil/ui';
import { api, ConfirmDialog, describeFailure } from '@manzil/web';
import { type ReactNode, useState } from 'react';

type Client = ReturnType<typeof api.useUtils>['client'];

interface BulkAction<Row> {
  rows: readonly Row[];
  verb: string;
  noun: string;
  /** What will happen to them. */
  description(rows: Row[]): string;
  labelOf: Selection<Row>['labelOf'];
  run(client: Client, row: Row): Promise<unknown>;
}

/** Runs one procedure over the selected rows. Each stands alone, so one refusal does not stop the rest. */
export function useBulkAction<Row extends { id: string }>(
  bulk: BulkAction<Row>,
): { selection: Selection<Row>; button: ReactNode; report: ReactNode } {
  const utils = api.useUtils();
  const [ids, setIds] = useState(new Set<string>());
  const [asking, setAsking] = useState<Row[]>();
  const [refusals, setRefusals] = useState<string[]>([]);
  const selected = bulk.rows.filter((row) => ids.has(row.id) && bulk.labelOf(row));

  async function runAll(rows: Row[]): Promise<void> {
    const refused: string[] = [];
    for (const row of rows) {
      await bulk
        .run(utils.client, row)
        .catch((error: unknown) => refused.push(`${bulk.labelOf(row)}: ${describeFailure(error).message}`));
    }
    await utils.invalidate();
    setIds(new Set());
    setRefusals(refused);
    toast(`${rows.length - refused.length} of ${rows.length} done.`);
  }

  const button = (
    <>
      {selected.length > 0 && (
        <Button variant="primary" onClick={() => setAsking(selected)}>
          {bulk.verb} {selected.length} selected
        </Button>
      )}
      {asking && (
        <ConfirmDialog
          title={`${bulk.verb} ${counted(asking.length, bulk.noun)}?`}
          description={bulk.description(asking)}
          submitLabel={bulk.verb}
          action={() => runAll(asking)}
          onClose={() => setAsking(undefined)}
        />
      )}
    </>
  );
  const report = refusals.length > 0 && (
    <Notice tone="warn" title={`${counted(refusals.length, bulk.noun)} did not go through`} urgent>
      {refusals.join('\n')}
    </Notice>
  );
  return { selection: { ids, onChange: setIds, labelOf: bulk.labelOf }, button, report };
}
