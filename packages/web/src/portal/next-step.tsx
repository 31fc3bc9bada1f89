import { SOLD } from '@manzil/rules';
import type { BookingMoney, PortalBookingSummary } from '@manzil/rules/contracts';
import { ButtonLink, Notice, type Tone } from '@manzil/ui';
import type { ReactNode } from 'react';
import { type Format, useFormat } from '../client/me.ts';

interface Step {
  tone: Tone;
  title: string;
  text?: string;
  /** The label of a link to the correction form. */
  fix?: string;
}

function whileSubmitted(booking: PortalBookingSummary, money: BookingMoney, format: Format): Step {
  const held = booking.holdExpiresAt
    ? `The places are held until ${format.instant(booking.holdExpiresAt)}.`
    : 'The places are kept for you.';
  if (money.shortfall === 0)
    return {
      tone: 'info',
      title: 'The office is checking this booking',
      text: `There is nothing for you to do. ${held}`,
    };
  const why = money.policy === 'credit' ? 'That is how far it goes beyond your credit. ' : '';
  return { tone: 'warn', title: `Pay ${format.money(money.shortfall)} to go ahead`, text: why + held };
}

function stepForPayer(booking: PortalBookingSummary, money: BookingMoney, format: Format): Step {
  const holding =
    money.balance < 0
      ? `The office holds ${format.money(-money.balance)} of yours. Please contact them.`
      : undefined;
  switch (booking.status) {
    case 'draft':
    case 'submitted':
      return whileSubmitted(booking, money, format);
    case 'needs_correction': {
      const text = booking.holdExpiresAt
        ? `The places are held until ${format.instant(booking.holdExpiresAt)}.`
        : undefined;
      return { tone: 'warn', title: 'The office needs a correction', text, fix: 'Correct the booking' };
    }
    case 'on_hold': {
      const text = booking.holdExpiresAt
        ? `The places are held until ${format.instant(booking.holdExpiresAt)}.`
        : 'The places are kept for you.';
      return { tone: 'info', title: 'The office has paused this booking', text };
    }
    case 'expired':
      return {
        tone: 'neutral',
        title: 'The hold ran out, and the places were given back',
        text: holding,
        fix: 'Hold them again',
      };
    case 'rejected':
      return { tone: 'danger', title: 'The office could not accept this booking', text: holding };
    case 'cancelled':
      return { tone: 'neutral', title: 'This booking was cancelled', text: holding };
    default:
      return {
        tone: 'good',
        title: 'Confirmed',
        text:
          money.balance > 0
            ? `${format.money(money.balance)} is left to pay.`
            : (holding ?? 'It is paid in full.'),
      };
  }
}

function stepForTraveller({ status }: PortalBookingSummary): Step {
  const text = 'Whoever made the booking looks after its payment.';
  if (SOLD.includes(status)) return { tone: 'good', title: 'Your place is confirmed', text };
  const ended = status === 'rejected' || status === 'expired' || status === 'cancelled';
  return {
    tone: 'neutral',
    title: ended ? 'This booking did not go ahead' : 'Your place is not confirmed yet',
    text,
  };
}

/** Says, in plain words, where a booking stands and what the reader should do. */
export function NextStep({
  booking,
  reason,
}: {
  booking: PortalBookingSummary;
  reason?: string | null;
}): ReactNode {
  const format = useFormat();
  const { tone, title, text, fix } = booking.money
    ? stepForPayer(booking, booking.money, format)
    : stepForTraveller(booking);
  const action = fix && (
    <ButtonLink variant="primary" href={`/bookings/${booking.id}/edit`}>
      {fix}
    </ButtonLink>
  );
  return (
    <Notice tone={tone} title={title} action={action}>
      {[reason && `“${reason}”`, text].filter(Boolean).join('\n')}
    </Notice>
  );
}
