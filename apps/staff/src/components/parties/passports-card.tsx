import type { CustomerView, PassportView } from '@manzil/rules/contracts';
import { Badge, Button, Card, Empty, Table } from '@manzil/ui';
import { api, ConfirmDialog, PassportDialog, useCan, useFormat, useMe } from '@manzil/web';
import { type ReactNode, useState } from 'react';

export function PassportsCard({ customer }: { customer: CustomerView }): ReactNode {
  const format = useFormat();
  const { today } = useMe();
  const mayEdit = useCan()('customers.edit');
  const add = api.passports.add.useMutation();
  const remove = api.passports.remove.useMutation();
  const [adding, setAdding] = useState(false);
  const [removing, setRemoving] = useState<PassportView>();

  function badge(passport: CustomerView['passports'][number]): ReactNode {
    if (passport.unresolved) return <Badge tone="warn">Matches another customer</Badge>;
    if (passport.expiresOn < today) return <Badge tone="danger">Expired</Badge>;
    return passport.id === customer.passport?.id ? (
      <Badge tone="good">Current</Badge>
    ) : (
      <Badge>Earlier</Badge>
    );
  }

  return (
    <Card
      title="Passports"
      flush
      action={
        mayEdit && (
          <Button size="small" onClick={() => setAdding(true)}>
            Add a passport
          </Button>
        )
      }
    >
      {customer.passports.length === 0 ? (
        <Empty title="No passport on file">A domestic tour needs none.</Empty>
      ) : (
        <Table
          label="Passports"
          rows={customer.passports}
          columns={[
            { header: 'Number', cell: (passport) => <span className="font-medium">{passport.number}</span> },
            { header: 'Expires', cell: (passport) => format.date(passport.expiresOn) },
            { header: 'Status', cell: badge },
            mayEdit && {
              header: 'Actions',
              kind: 'actions',
              cell: (passport) => (
                <Button size="small" variant="quiet" onClick={() => setRemoving(passport)}>
                  Remove
                </Button>
              ),
            },
          ]}
        />
      )}
      {adding && (
        <PassportDialog
          customer={customer}
          description="It becomes their current one. Earlier passports stay on file."
          add={add.mutateAsync}
          onClose={() => setAdding(false)}
        />
      )}
      {removing && (
        <ConfirmDialog
          title={`Remove passport ${removing.number}?`}
          description="Do this for a number that was typed wrongly. It is deleted for good. A renewed passport should stay on file."
          submitLabel="Remove"
          done="The passport was removed."
          danger
          action={() => remove.mutateAsync({ id: removing.id })}
          onClose={() => setRemoving(undefined)}
        />
      )}
    </Card>
  );
}
