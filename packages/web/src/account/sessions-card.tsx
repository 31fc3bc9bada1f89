import { APP_NAMES, SESSION_LIMITS, SIGN_IN_METHOD_LABELS } from '@manzil/rules';
import type { SessionView } from '@manzil/rules/contracts';
import { Badge, Card } from '@manzil/ui';
import type { ReactNode } from 'react';
import { api } from '../client/api.ts';
import { Loaded } from '../client/loaded.tsx';
import { useFormat, useMe } from '../client/me.ts';
import { ActionButton } from '../forms/action-button.tsx';
import { SettingRow } from './setting-row.tsx';

export function SessionRow({ session, children }: { session: SessionView; children?: ReactNode }): ReactNode {
  const format = useFormat();
  const { browser, address, app, method, startedAt, lastSeenAt, isCurrent } = session;
  const began = `Began ${format.instant(startedAt)} in the ${APP_NAMES[app]}, with ${SIGN_IN_METHOD_LABELS[method]}`;
  return (
    <SettingRow
      title={
        <>
          {browser} {isCurrent && <Badge tone="good">This one</Badge>}
        </>
      }
      detail={`${began}${address ? `, from ${address}` : ''}. Last used ${format.instant(lastSeenAt)}.`}
    >
      {children}
    </SettingRow>
  );
}

function spanOf(minutes: number): string {
  return minutes > 24 * 60 ? `${minutes / (24 * 60)} days` : `${minutes / 60} hours`;
}

export function SessionsCard(): ReactNode {
  const { idleMinutes, absoluteMinutes } = SESSION_LIMITS[useMe().app];
  const sessions = api.sessions.list.useQuery();
  const end = api.sessions.end.useMutation();
  const endOthers = api.sessions.endOthers.useMutation();
  const action = (sessions.data?.items.length ?? 0) > 1 && (
    <ActionButton
      size="small"
      action={() => endOthers.mutateAsync()}
      done="You are signed out everywhere else."
    >
      End all others
    </ActionButton>
  );
  return (
    <Card title="Where you are signed in" action={action} flush>
      <Loaded query={sessions}>
        {({ items }) => (
          <ul className="divide-y">
            {items.map((session) => (
              <SessionRow key={session.id} session={session}>
                {!session.isCurrent && (
                  <ActionButton
                    size="small"
                    action={() => end.mutateAsync({ id: session.id })}
                    done="That session has ended."
                  >
                    End
                  </ActionButton>
                )}
              </SessionRow>
            ))}
          </ul>
        )}
      </Loaded>
      <p className="border-t px-4 py-3 text-quiet text-xs">
        A session ends after {spanOf(idleMinutes)} without use, and always after {spanOf(absoluteMinutes)}.
      </p>
    </Card>
  );
}
