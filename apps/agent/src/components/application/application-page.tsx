import { type AgentStatus, canMoveAgent } from '@manzil/rules';
import type { ApplicationView } from '@manzil/rules/contracts';
import { Button, Card, Fact, Facts, FieldGrid, Notice, Page, Steps, type Tone, toast } from '@manzil/ui';
import {
  ActionButton,
  AgencySwitcher,
  api,
  ContactFields,
  type ContactValues,
  contactInput,
  contactValues,
  FormDialog,
  LoadedPage,
  SignOutButton,
  TextField,
  useApiForm,
  useFormat,
  useMe,
} from '@manzil/web';
import { type ReactNode, useState } from 'react';
import { DocumentsCard } from './documents-card.tsx';

function DetailsDialog({
  application,
  onClose,
}: {
  application: ApplicationView;
  onClose(): void;
}): ReactNode {
  const update = api.agent.application.update.useMutation();
  const form = useApiForm<ContactValues & { name: string; version: number }>({
    defaults: { ...contactValues(application), name: application.name, version: application.version },
    async save({ name, version, ...values }) {
      const { email: _, ...contact } = contactInput(values);
      await update.mutateAsync({ ...contact, name, version });
      toast.success('Your details are saved.');
      onClose();
    },
  });
  return (
    <FormDialog form={form} title="Your firm’s details" submitLabel="Save" onClose={onClose} wide>
      <FieldGrid>
        <TextField name="name" label="Firm’s name" />
        <ContactFields withEmail={false} forApplying />
      </FieldGrid>
    </FormDialog>
  );
}

const SITUATIONS: Record<AgentStatus, { tone: Tone; title: string; text?: string }> = {
  applying: { tone: 'info', title: 'Finish your application' },
  pending: {
    tone: 'good',
    title: 'The office is looking at your application',
    text: 'We will mail you when they decide. If you change anything, you will need to send it again.',
  },
  approved: { tone: 'good', title: 'Your firm is approved', text: 'Reload this page to start booking.' },
  rejected: {
    tone: 'danger',
    title: 'Your application was not approved',
    text: 'You can correct it and send it again.',
  },
  suspended: { tone: 'danger', title: 'Your account is suspended', text: 'Please contact the office.' },
};

function Situation({
  application: { status, statusReason, missing },
}: {
  application: ApplicationView;
}): ReactNode {
  const submit = api.agent.application.submit.useMutation();
  const { tone, title, text } = SITUATIONS[status];
  const isOpen = canMoveAgent(status, 'submit');
  const needs =
    missing.length > 0
      ? `It still needs ${new Intl.ListFormat('en-GB').format(missing)}.`
      : !text && 'Everything is there. Send it when you are ready.';
  const action = isOpen && missing.length === 0 && (
    <ActionButton variant="primary" action={() => submit.mutateAsync()} done="It has gone to the office.">
      Send for approval
    </ActionButton>
  );
  return (
    <Notice tone={tone} title={title} action={action}>
      {[statusReason, text, isOpen && needs].filter(Boolean).join('\n')}
    </Notice>
  );
}

function Application({ application }: { application: ApplicationView }): ReactNode {
  const format = useFormat();
  const { agency } = useMe();
  const [editing, setEditing] = useState(false);
  const { name, status, agreement, missing } = application;
  const isOpen = status !== 'suspended' && status !== 'approved';
  const steps = [
    { label: 'Signed up', done: true },
    { label: 'Details and documents', done: missing.length === 0 },
    { label: 'Sent', done: status === 'pending' },
    { label: 'Decision', done: false },
  ];
  const edit = isOpen && (
    <Button size="small" onClick={() => setEditing(true)}>
      Edit
    </Button>
  );
  return (
    <Page
      title={name}
      actions={
        <>
          <AgencySwitcher />
          <SignOutButton />
        </>
      }
      narrow
    >
      {isOpen && <Steps steps={steps} />}
      <Situation application={application} />
      <Card title="Details" action={edit}>
        <Facts>
          <Fact label="Phone">{application.phone}</Fact>
          <Fact label="Address">{application.address}</Fact>
          {agency.taxRegime === 'india' && (
            <>
              <Fact label="PAN">{application.pan}</Fact>
              <Fact label="GSTIN">{application.gstin}</Fact>
            </>
          )}
        </Facts>
      </Card>
      {isOpen && <DocumentsCard documents={application.documents} />}
      {agreement && (
        <Card title="Agreement">
          <p dir="auto" className="whitespace-pre-line">
            {agreement.text}
          </p>
          <p className="text-quiet text-xs">
            Accepted by {agreement.by}, {format.instant(agreement.at)}.
          </p>
        </Card>
      )}
      {editing && <DetailsDialog application={application} onClose={() => setEditing(false)} />}
    </Page>
  );
}

/** All that an agent sees until the office approves them, or while they are suspended. */
export function ApplicationPage(): ReactNode {
  const query = api.agent.application.get.useQuery();
  return (
    <LoadedPage title="Your firm" query={query}>
      {(application) => <Application application={application} />}
    </LoadedPage>
  );
}
