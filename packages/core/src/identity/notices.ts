import { type Context, type Notice, read } from '../kernel/index.ts';
import { sendLetter } from '../messaging/index.ts';
import { linkTo } from './visit.ts';

const IF_NOT_YOU = 'If this was not you, reset your password now and tell the office.';

const WORDING: Record<Notice, { subject: string; paragraphs: string[] }> = {
  password_changed: {
    subject: 'Your password has been set',
    paragraphs: ['Your account has a new password, and has been signed out everywhere else.', IF_NOT_YOU],
  },
  factors_changed: {
    subject: 'Your second factor has changed',
    paragraphs: ['A second factor or the recovery codes of your account have changed.', IF_NOT_YOU],
  },
  recovery_code_used: {
    subject: 'A recovery code was used',
    paragraphs: ['Someone has signed in to your account with one of your recovery codes.', IF_NOT_YOU],
  },
  api_key_made: {
    subject: 'You have a new API key',
    paragraphs: [
      'An API key has been made that acts as you.',
      'If this was not you, revoke it and change your password.',
    ],
  },
  agent_approved: { subject: 'Your firm is approved', paragraphs: ['You can now book in the agent portal.'] },
  agent_rejected: {
    subject: 'Your application was not approved',
    paragraphs: ['Sign in to read why. You can correct it and send it again.'],
  },
  agent_suspended: {
    subject: 'Your firm’s account is suspended',
    paragraphs: ['You cannot use the agent portal for now. Sign in to read why.'],
  },
};

/** Without a mail server there is nothing to retry, so the notice is dropped. */
export async function sendNotice(ctx: Context, membershipId: string, notice: Notice): Promise<void> {
  const { services, agency } = ctx;
  const member = await read(ctx, (tx) =>
    tx.db.membership.findUnique({ where: tx.key(membershipId), include: { user: true } }),
  );
  if (!member || !services.mailer) return;
  const link = { label: `Open ${agency.name}`, url: linkTo(services, member.app, '/') };
  await sendLetter(services, agency.name, member.user.email, { ...WORDING[notice], link });
}
