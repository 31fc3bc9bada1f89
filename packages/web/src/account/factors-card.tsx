import { counted, FACTOR_LABELS, type FactorKind, MASK } from '@manzil/rules';
import type { OwnAccountView } from '@manzil/rules/contracts';
import { Badge, Button, Card, toast } from '@manzil/ui';
import type { ReactNode } from 'react';
import { api } from '../client/api.ts';
import { ActionButton } from '../forms/action-button.tsx';
import { ConfirmDialog } from '../forms/confirm-dialog.tsx';
import { AuthenticatorSteps, CodeDialog, RecoveryCodesDialog, WhatsAppDialog } from './factor-dialogs.tsx';
import { SettingRow } from './setting-row.tsx';
import { useProof } from './use-proof.tsx';

const ABOUT: Record<FactorKind, string> = {
  authenticator: 'The safest, and it works without a signal.',
  whatsapp: 'A six-digit code each time you sign in.',
  email: 'Counts after your password, but not after an e-mailed link.',
};

export function FactorsCard({ account }: { account: OwnAccountView }): ReactNode {
  const { dialog, show, close, afterProof } = useProof();
  const start = api.account.startFactor.useMutation({ meta: { changesNothing: true } });
  const confirm = api.account.confirmFactor.useMutation();
  const remove = api.account.removeFactor.useMutation();
  const renew = api.account.renewRecoveryCodes.useMutation();
  const turnedOn = account.factors.filter((factor) => factor.on).length;

  const showCodes = (codes: string[]): void =>
    show(codes.length > 0 && <RecoveryCodesDialog codes={codes} onClose={close} />);

  async function begin(kind: FactorKind, phone?: string): Promise<void> {
    const again = () => start.mutateAsync({ kind, phone });
    const { authenticator } = await again();
    async function onCode(code: string): Promise<void> {
      showCodes((await confirm.mutateAsync({ code })).recoveryCodes);
      toast.success(`${FACTOR_LABELS[kind]} is on.`);
    }
    const sent = authenticator ? undefined : { to: phone ?? account.email, again };
    show(
      <CodeDialog
        title={FACTOR_LABELS[kind]}
        submitLabel="Turn on"
        sent={sent}
        onCode={onCode}
        onClose={close}
      >
        {authenticator && <AuthenticatorSteps {...authenticator} />}
      </CodeDialog>,
    );
  }

  const turnOn = (kind: FactorKind): unknown =>
    kind === 'whatsapp'
      ? show(<WhatsAppDialog onPhone={(phone) => begin(kind, phone)} onClose={close} />)
      : begin(kind);

  const turnOff = (kind: FactorKind): void =>
    show(
      <ConfirmDialog
        title={`Turn off “${FACTOR_LABELS[kind]}”?`}
        description={
          turnedOn > 1
            ? 'Your other second factor stays on.'
            : 'Your password alone will then open your account.'
        }
        submitLabel="Turn off"
        done="It is off."
        danger
        action={() => remove.mutateAsync({ kind })}
        onClose={close}
      />,
    );

  function askForNewCodes(): void {
    let codes: string[] = [];
    show(
      <ConfirmDialog
        title="Make new recovery codes?"
        description="The ones that you have now will stop working."
        submitLabel="Make new codes"
        action={async () => {
          codes = (await renew.mutateAsync()).recoveryCodes;
        }}
        onClose={() => showCodes(codes)}
      />,
    );
  }

  return (
    <Card title="Second factor" flush>
      <ul className="divide-y">
        {account.factors.map(({ kind, on, ending, blocked }) => {
          const label = FACTOR_LABELS[kind];
          const isNeeded = on && turnedOn === 1 && account.requiresFactor;
          const note =
            (isNeeded && 'Your role needs a second factor, and this is your only one.') ||
            (!on && blocked) ||
            (ending ? `To ${MASK}${ending}` : ABOUT[kind]);
          return (
            <SettingRow
              key={kind}
              title={
                <>
                  {label} {on && <Badge tone="good">On</Badge>}
                </>
              }
              detail={note}
            >
              {(on ? !isNeeded : !blocked) && (
                <ActionButton
                  size="small"
                  action={() => afterProof(() => (on ? turnOff(kind) : turnOn(kind)))}
                >
                  {on ? 'Turn off' : 'Turn on'}
                  <span className="sr-only"> {label}</span>
                </ActionButton>
              )}
            </SettingRow>
          );
        })}
        {turnedOn > 0 && (
          <SettingRow title="Recovery codes" detail={`${counted(account.recoveryCodesLeft, 'code')} left`}>
            <Button size="small" onClick={() => afterProof(askForNewCodes)}>
              Make new ones
            </Button>
          </SettingRow>
        )}
      </ul>
      {dialog}
    </Card>
  );
}
