import { SHARE_LEVEL_LABELS, type ShareLevel } from '@manzil/rules';
import type { SharingView } from '@manzil/rules/contracts';
import { Button, Card, Fact, Facts, toast } from '@manzil/ui';
import { ActionButton, api, FormDialog, Loaded, SelectField, useApiForm, useCan } from '@manzil/web';
import { X } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';

interface SharingProps {
  what: 'booking' | 'departure';
  id: string;
}

const CHOICES = { ...SHARE_LEVEL_LABELS, owner: 'Becomes its owner' };

function ShareDialog({
  what,
  id,
  sharing,
  onClose,
}: SharingProps & { sharing: SharingView; onClose(): void }): ReactNode {
  const router = useRouter();
  const seesAll = useCan()(`${what}s.view_all`);
  const procedures = api[`${what}s`].sharing;
  const set = procedures.set.useMutation();
  // Someone who hands it over may lose sight of it, and then there is nothing here to load again.
  const handOver = procedures.handOver.useMutation({ meta: { changesNothing: !seesAll } });
  const form = useApiForm<{ userId: string; level: ShareLevel | 'owner' }>({
    defaults: { userId: '', level: 'read' },
    async save({ userId, level }) {
      await (level === 'owner'
        ? handOver.mutateAsync({ id, userId })
        : set.mutateAsync({ id, userId, level }));
      toast.success(level === 'owner' ? 'It is handed over.' : 'It is shared.');
      if (level === 'owner' && !seesAll) router.push(`/${what}s`);
      onClose();
    },
  });
  const colleagues = (sharing.colleagues ?? []).filter((colleague) => colleague.id !== sharing.owner?.id);
  const isHandingOver = form.fields.watch('level') === 'owner';
  return (
    <FormDialog
      form={form}
      title={`Share this ${what}`}
      description="They can still do only what their own permissions allow."
      submitLabel={isHandingOver ? 'Hand over' : 'Share'}
      onClose={onClose}
    >
      <SelectField
        name="userId"
        label="Colleague"
        hint={`Those who may see ${what}s.`}
        options={colleagues.map((one) => [one.id, one.name] as const)}
        empty="Choose…"
      />
      <SelectField
        name="level"
        label="Access"
        options={CHOICES}
        hint={
          isHandingOver && !seesAll ? 'You will no longer see it, unless they share it with you.' : undefined
        }
      />
    </FormDialog>
  );
}

export function SharingCard({ what, id }: SharingProps): ReactNode {
  const procedures = api[`${what}s`].sharing;
  const query = procedures.get.useQuery({ id });
  const set = procedures.set.useMutation();
  const [isAsking, setAsking] = useState(false);
  const mayShare = Boolean(query.data?.colleagues);
  const action = mayShare && (
    <Button size="small" onClick={() => setAsking(true)}>
      Share
    </Button>
  );
  return (
    <Card title="Owner and sharing" action={action}>
      <Loaded query={query}>
        {(sharing) => (
          <>
            <Facts>
              <Fact label="Owner">{sharing.owner?.name ?? 'Nobody yet'}</Fact>
              {sharing.shares.map(({ id: userId, name, level }) => (
                <Fact key={userId} label={SHARE_LEVEL_LABELS[level]}>
                  {name}
                  {mayShare && (
                    <ActionButton
                      variant="quiet"
                      size="small"
                      className="ms-1 -me-2 align-middle"
                      action={() => set.mutateAsync({ id, userId, level: null })}
                      done={`It is no longer shared with ${name}.`}
                    >
                      <X />
                      <span className="sr-only">Stop sharing with {name}</span>
                    </ActionButton>
                  )}
                </Fact>
              ))}
            </Facts>
            {isAsking && (
              <ShareDialog what={what} id={id} sharing={sharing} onClose={() => setAsking(false)} />
            )}
          </>
        )}
      </Loaded>
    </Card>
  );
}
