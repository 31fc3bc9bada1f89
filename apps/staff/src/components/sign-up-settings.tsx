import { defaultAgentAgreement } from '@manzil/rules';
import type { AgencyView } from '@manzil/rules/contracts';
import { Card } from '@manzil/ui';
import { CheckField, CopyButton, ParagraphField } from '@manzil/web';
import type { ReactNode } from 'react';

function SignUpLink({ url }: { url: string }): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-2 ps-6.5">
      <span dir="ltr" className="min-w-0 flex-1 basis-48 break-all text-quiet">
        {url}
      </span>
      <CopyButton text={url} label="Copy the link" />
    </div>
  );
}

/** Goes inside the settings form. */
export function SignUpSettings({ settings: { signUpLinks } }: { settings: AgencyView }): ReactNode {
  return (
    <Card title="Signing up">
      <div className="space-y-1">
        <CheckField name="customersMaySignUp" label="Customers may sign themselves up" />
        <SignUpLink url={signUpLinks.customer} />
      </div>
      <div className="space-y-1">
        <CheckField
          name="agentsMaySignUp"
          label="Agents may apply. They can book only once you approve them."
        />
        <SignUpLink url={signUpLinks.agent} />
      </div>
      <ParagraphField
        name="agentAgreement"
        label="Agreement that agents accept"
        hint="Each agent’s record keeps the words that they accepted."
        optional
      />
    </Card>
  );
}

export function agreementText({ agentAgreement, name }: AgencyView): string {
  return agentAgreement ?? defaultAgentAgreement(name);
}
