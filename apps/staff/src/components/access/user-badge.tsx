import { MEMBER_STATUS_LABELS, type MemberStatus } from '@manzil/rules';
import { Badge, type Tone } from '@manzil/ui';
import type { ReactNode } from 'react';

const TONES: Record<MemberStatus, Tone> = { active: 'good', locked: 'danger', deactivated: 'neutral' };

export function UserBadge({ status }: { status: MemberStatus }): ReactNode {
  return <Badge tone={TONES[status]}>{MEMBER_STATUS_LABELS[status]}</Badge>;
}
