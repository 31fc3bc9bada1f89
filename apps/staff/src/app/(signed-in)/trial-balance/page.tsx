'use client';

import { ACCOUNT_TYPE_LABELS } from '@manzil/rules';
import type { TrialBalanceView } from '@manzil/rules/contracts';
import { Card, Empty, Page, Table } from '@manzil/ui';
import { api, FilterBar, Loaded, useCan, useDateFilter, useFormat, useMe } from '@manzil/web';
import type { ReactNode } from 'react';
import { ExportButton } from '#components/export-button.tsx';
import { sideColumns } from '#components/money/sides.ts';

type Row = TrialBalanceView['rows'][number];

export default function TrialBalancePage(): ReactNode {
  const format = useFormat();
  const mayOpen = useCan()('journals.view');
  const date = useDateFilter('asOf', 'As of', useMe().today);
  const input = { asOf: date.value };
  const balance = api.trialBalance.get.useQuery(input);
  return (
    <Page
      title="Trial balance"
      subtitle={mayOpen && 'Open an account to see the entries behind its figure.'}
      actions={
        <ExportButton
          needs="trial_balance.export"
          run={(client) => client.trialBalance.export.mutate(input)}
        />
      }
    >
      <FilterBar>{date.control}</FilterBar>
      <Card flush>
        <Loaded query={balance}>
          {({ rows, asOf, totalDebit, totalCredit }) =>
            rows.length === 0 ? (
              <Empty title="Nothing was posted by this date">
                Verified receipts and invoices post here by themselves.
              </Empty>
            ) : (
              <Table<Row>
                label="Trial balance"
                rows={rows}
                href={mayOpen ? ({ id }) => `/accounts/${id}?to=${asOf}` : undefined}
                columns={[
                  {
                    header: 'Account',
                    footer: 'Total',
                    cell: ({ code, name }) => (
                      <>
                        <span className="me-2 font-normal text-quiet tabular-nums">{code}</span> {name}
                      </>
                    ),
                  },
                  {
                    header: 'Group',
                    cell: ({ type }) => <span className="text-quiet">{ACCOUNT_TYPE_LABELS[type]}</span>,
                  },
                  ...sideColumns<Row>(format, (row) => row.balance, {
                    debit: totalDebit,
                    credit: totalCredit,
                  }),
                ]}
              />
            )
          }
        </Loaded>
      </Card>
    </Page>
  );
}
