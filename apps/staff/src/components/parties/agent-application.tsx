import { AGENT_STATUS_LABELS, type AgentStatus, canMoveAgent } from '@manzil/rules';
import type { AgentView } from '@manzil/rules/contracts';
import { Badge, Button, Card, Notice, type Tone } from '@manzil/ui';
import { api, type Confirmation, ConfirmDialog, DocumentList, useCan, useFormat } from '@manzil/web';
import { type ReactNode, useState } from 'react';

const TONES: Record<AgentStatus, Tone> = {
  applying: 'neutral',
  pending: 'warn',
  approved: 'good',
  rejected: 'neutral',
  suspended: 'danger',
};

export function AgentBadge({ status }: { status: AgentStatus }): ReactNode {
  return <Badge tone={TONES[status]}>{AGENT_STATUS_LABELS[status]}</Badge>;
}

function useApplication(id: string) {
  return api.agents.application.useQuery({ id }, { enabled: useCan()('agents.approve') }).data;
}

const AGENT_READS_IT = 'The agent sees this in their portal.';

/** The buttons for whichever decisions the agent's state allows. */
export function AgentDecisions({ agent: { id, name, status } }: { agent: AgentView }): ReactNode {
  const application = useApplication(id);
  const approve = api.agents.approve.useMutation();
  const reject = api.agents.reject.useMutation();
  const suspend = api.agents.suspend.useMutation();
  const [asking, setAsking] = useState<Confirmation>();
  if (!application) return null;

  const approval = status === 'suspended' ? 'Lift the suspension' : 'Approve';
  const questions: (Confirmation | false)[] = [
    canMoveAgent(status, 'approve') && {
      title: status === 'suspended' ? `Lift the suspension of ${name}?` : `Approve ${name}?`,
      description: 'They can then see departures and book. Their credit limit does not change.',
      warnings: application.samePanAs.map((other) => `${other.name} has the same PAN.`),
      submitLabel: approval,
      done: `${name} is approved.`,
      action: () => approve.mutateAsync({ id, version: application.version }),
    },
    canMoveAgent(status, 'reject') && {
      title: `Reject ${name}?`,
      description: 'They can correct their application and send it again.',
      reasonHint: AGENT_READS_IT,
      submitLabel: 'Reject',
      done: `${name} was rejected.`,
      danger: true,
      action: (reason) => reject.mutateAsync({ id, reason }),
    },
    canMoveAgent(status, 'suspend') && {
      title: `Suspend ${name}?`,
      description:
        'Their portal closes at once, and nothing new can be booked for them. Their bookings carry on.',
      reasonHint: AGENT_READS_IT,
      submitLabel: 'Suspend',
      done: `${name} is suspended.`,
      danger: true,
      action: (reason) => suspend.mutateAsync({ id, reason }),
    },
  ];
  return (
    <>
      {questions
        .filter((question) => question !== false)
        .map((question) => (
          <Button
            key={question.submitLabel}
            variant={question.danger ? 'secondary' : 'primary'}
            onClick={() => setAsking(question)}
          >
            {question.submitLabel}
          </Button>
        ))}
      {asking && <ConfirmDialog {...asking} onClose={() => setAsking(undefined)} />}
    </>
  );
}

const SITUATIONS: Record<Exclude<AgentStatus, 'approved'>, string> = {
  applying: 'They have signed up, and have not sent their application yet.',
  pending: 'They have applied. Check their documents against their details.',
  rejected: 'Their application was rejected.',
  suspended: 'Their portal is closed, and nothing can be booked for them.',
};

export function AgentSituation({ agent }: { agent: AgentView }): ReactNode {
  const { status, statusReason } = agent;
  const twins = useApplication(agent.id)?.samePanAs.map((other) => `${other.name} has the same PAN.`) ?? [];
  if (status === 'approved') return null;
  return (
    <Notice tone={TONES[status]} action={<AgentDecisions agent={agent} />}>
      {[SITUATIONS[status], statusReason, ...twins].filter(Boolean).join('\n')}
    </Notice>
  );
}

export function ApplicationCard({ id }: { id: string }): ReactNode {
  const format = useFormat();
  const { client } = api.useUtils();
  const { documents = [], agreement } = useApplication(id) ?? {};
  if (!agreement && documents.length === 0) return null;
  return (
    <Card title="Application" flush>
      {documents.length === 0 ? (
        <p className="p-4 text-quiet">No documents yet.</p>
      ) : (
        <DocumentList
          documents={documents}
          download={(document) => client.agents.downloadDocument.mutate({ id: document })}
        />
      )}
      {agreement && (
        <details className="border-t px-4 py-3">
          <summary className="py-0.5">
            {agreement.by} accepted the agreement, {format.instant(agreement.at)}
          </summary>
          <p dir="auto" className="mt-2 whitespace-pre-line text-quiet">
            {agreement.text}
          </p>
        </details>
      )}
    </Card>
  );
}
