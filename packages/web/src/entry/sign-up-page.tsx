import type { SignUpOffer } from '@manzil/rules/contracts';
import { Button, Card, Field, FieldGrid, Input, Notice } from '@manzil/ui';
import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { attempt, type Refusal } from '../server/refusals.ts';
import { serverApi } from '../server/runtime.ts';
import { THIS_APP } from '../this-app.ts';
import { signUp } from './actions.ts';
import { EntryCheckbox, EntryField, EntryForm, EntrySubmit } from './entry-form.tsx';
import { BackToSignIn, EntryLayout, type Query } from './entry-layout.tsx';
import { SendAgain } from './link-pages.tsx';
import { AGENCY_COOKIE } from './paths.ts';

const EMAIL = { name: 'email', label: 'E-mail address', type: 'email', autoComplete: 'email' };
const PHONE = { name: 'phone', label: 'Phone', type: 'tel', autoComplete: 'tel' };

function CustomerFields(): ReactNode {
  return (
    <>
      <EntryField
        name="givenNames"
        label="Given names"
        hint="As in your passport."
        autoComplete="given-name"
      />
      <EntryField name="surname" label="Surname" autoComplete="family-name" optional />
      <EntryField
        {...EMAIL}
        hint="If you have booked with us before, use the address that you gave the office."
      />
      <EntryField {...PHONE} hint="You can sign in with it." optional />
      <EntrySubmit>Create my account</EntrySubmit>
    </>
  );
}

function AgentFields({ offer }: { offer: SignUpOffer }): ReactNode {
  return (
    <>
      <FieldGrid>
        <EntryField
          name="company"
          label="Firm’s name"
          autoComplete="organization"
          className="col-span-full"
        />
        {offer.taxRegime === 'india' && (
          <>
            <EntryField name="pan" label="PAN" autoCapitalize="characters" autoComplete="off" />
            <EntryField name="gstin" label="GSTIN" autoCapitalize="characters" autoComplete="off" optional />
          </>
        )}
        <EntryField name="name" label="Your name" autoComplete="name" className="col-span-full" />
        <EntryField {...EMAIL} />
        <EntryField {...PHONE} />
      </FieldGrid>
      <section aria-label="Agreement" className="space-y-2 rounded-lg bg-sunken p-3.5">
        <h2 className="font-semibold">Agreement</h2>
        <p dir="auto" className="whitespace-pre-line">
          {offer.agreement}
        </p>
      </section>
      <EntryCheckbox name="agreementId" value={offer.agreementId} label="I accept this agreement" />
      <EntrySubmit>Apply</EntrySubmit>
    </>
  );
}

/** For an installation with several agencies, reached without one's own link. */
function WhichAgency({ query, refusal }: { query: Query; refusal: Refusal }): ReactNode {
  const error =
    query.agency || refusal.code !== 'NOT_FOUND' ? (refusal.fields?.agency ?? refusal.message) : undefined;
  return (
    <EntryLayout
      title="Which agency?"
      lead="Use the sign-up link that your agency gave you, or enter its short name."
      footer={<BackToSignIn next={query.next} />}
    >
      <Card>
        <form className="space-y-4">
          <input type="hidden" name="next" value={query.next} />
          <Field label="Agency’s short name" error={error}>
            {(control) => (
              <Input {...control} name="agency" autoCapitalize="none" defaultValue={query.agency} />
            )}
          </Field>
          <Button type="submit" variant="primary" className="w-full">
            Continue
          </Button>
        </form>
      </Card>
    </EntryLayout>
  );
}

export async function SignUp({ query }: { query: Query }): Promise<ReactNode> {
  const { next } = query;
  const api = await serverApi('read');
  const agency = query.agency || (await cookies()).get(AGENCY_COOKIE)?.value;
  const isAgent = THIS_APP === 'agent';
  const { value: offer, refusal } = await attempt(
    (isAgent ? api.agentSignUp : api.customerSignUp).offer({ agency }),
  );
  if (refusal) return <WhichAgency query={query} refusal={refusal} />;

  const heading = isAgent
    ? {
        title: `Become an agent of ${offer.name}`,
        lead: 'You will confirm your address, add your documents, and then the office decides.',
      }
    : {
        title: `Travel with ${offer.name}`,
        lead: 'An account lets you book, and follow your trips and payments.',
      };
  return (
    <EntryLayout {...heading} wide={isAgent} footer={<BackToSignIn next={next} />}>
      {offer.isOpen ? (
        <Card>
          <EntryForm action={signUp} hidden={{ next, agency: offer.slug }} afterwards={<SendAgain />}>
            {isAgent ? <AgentFields offer={offer} /> : <CustomerFields />}
          </EntryForm>
        </Card>
      ) : (
        <Notice>{offer.name} gives accounts by invitation only. Please contact the office.</Notice>
      )}
    </EntryLayout>
  );
}
