import { identity, type Owned } from '@manzil/core';
import {
  auditEventView,
  auditFilter,
  auditQuery,
  byId,
  fileView,
  handOver,
  invitationView,
  newRole,
  pageOf,
  paging,
  portalAccessView,
  portalInvitation,
  roleEdit,
  roleView,
  saved,
  shareEdit,
  sharingView,
  staffInvitation,
  statusChange,
  userEdit,
  userFilter,
  userQuery,
  userSummary,
  userView,
} from '@manzil/rules/contracts';
import { router, staff } from '../procedures.ts';

export const usersRouter = router({
  list: staff('users.view')
    .input(userQuery.prefault({}))
    .output(pageOf(userSummary))
    .query(({ ctx, input }) => identity.listUsers(ctx, input)),
  get: staff('users.view')
    .input(byId)
    .output(userView)
    .query(({ ctx, input }) => identity.getUser(ctx, input.id)),
  update: staff('users.edit')
    .input(userEdit)
    .output(saved)
    .mutation(({ ctx, input }) => identity.updateUser(ctx, input)),
  setStatus: staff('users.lock')
    .input(statusChange)
    .output(saved)
    .mutation(({ ctx, input }) => identity.setUserStatus(ctx, input)),
  delete: staff('users.delete')
    .input(byId)
    .output(saved)
    .mutation(({ ctx, input }) => identity.deleteUser(ctx, input.id)),
  endSessions: staff('users.secure')
    .input(byId)
    .output(saved)
    .mutation(({ ctx, input }) => identity.endSessionsOf(ctx, input.id)),
  sendResetLink: staff('users.secure')
    .input(byId)
    .output(saved)
    .mutation(({ ctx, input }) => identity.sendResetLinkTo(ctx, input.id)),
  clearFactors: staff('users.secure')
    .input(byId)
    .output(saved)
    .mutation(({ ctx, input }) => identity.clearFactorsOf(ctx, input.id)),
  revokeApiKey: staff('users.secure')
    .input(byId)
    .output(saved)
    .mutation(({ ctx, input }) => identity.revokeApiKey(ctx, input.id, 'anyones')),
  export: staff('users.export')
    .input(userFilter.prefault({}))
    .output(fileView)
    .mutation(({ ctx, input }) => identity.exportUsers(ctx, input)),
});

export const invitationsRouter = router({
  list: staff('users.invite')
    .input(paging.prefault({}))
    .output(pageOf(invitationView))
    .query(({ ctx, input }) => identity.listStaffInvitations(ctx, input)),
  create: staff('users.invite')
    .input(staffInvitation)
    .output(saved)
    .mutation(({ ctx, input }) => identity.inviteStaff(ctx, input)),
  withdraw: staff('users.invite')
    .input(byId)
    .output(saved)
    .mutation(({ ctx, input }) => identity.withdrawInvitation(ctx, 'staff', input.id)),
});

export const rolesRouter = router({
  list: staff('roles.view')
    .input(paging.prefault({}))
    .output(pageOf(roleView))
    .query(({ ctx, input }) => identity.listRoles(ctx, input)),
  create: staff('roles.edit')
    .input(newRole)
    .output(saved)
    .mutation(({ ctx, input }) => identity.createRole(ctx, input)),
  update: staff('roles.edit')
    .input(roleEdit)
    .output(saved)
    .mutation(({ ctx, input }) => identity.updateRole(ctx, input)),
  delete: staff('roles.edit')
    .input(byId)
    .output(saved)
    .mutation(({ ctx, input }) => identity.deleteRole(ctx, input.id)),
});

export const auditRouter = router({
  list: staff('audit.view')
    .input(auditQuery.prefault({}))
    .output(pageOf(auditEventView))
    .query(({ ctx, input }) => identity.listAuditEvents(ctx, input)),
  export: staff('audit.export')
    .input(auditFilter.prefault({}))
    .output(fileView)
    .mutation(({ ctx, input }) => identity.exportAuditEvents(ctx, input)),
});

function portalAccessRouter(app: 'agent' | 'customer') {
  const inviter = staff(`${app}s.invite`);
  return router({
    get: inviter
      .input(byId)
      .output(portalAccessView)
      .query(({ ctx, input }) => identity.getPortalAccess(ctx, app, input.id)),
    invite: inviter
      .input(portalInvitation)
      .output(saved)
      .mutation(({ ctx, input }) => identity.inviteToPortal(ctx, app, input)),
    withdraw: inviter
      .input(byId)
      .output(saved)
      .mutation(({ ctx, input }) => identity.withdrawInvitation(ctx, app, input.id)),
    remove: inviter
      .input(byId)
      .output(saved)
      .mutation(({ ctx, input }) => identity.deleteUser(ctx, input.id, app)),
  });
}

export const agentAccessRouter = portalAccessRouter('agent');
export const customerAccessRouter = portalAccessRouter('customer');

function sharingRouter(what: Owned) {
  return router({
    get: staff(`${what}s.view`)
      .input(byId)
      .output(sharingView)
      .query(({ ctx, input }) => identity.getSharing(ctx, what, input.id)),
    set: staff(`${what}s.share`)
      .input(shareEdit)
      .output(saved)
      .mutation(({ ctx, input }) => identity.share(ctx, what, input)),
    handOver: staff(`${what}s.share`)
      .input(handOver)
      .output(saved)
      .mutation(({ ctx, input }) => identity.handOver(ctx, what, input)),
  });
}

export const bookingSharingRouter = sharingRouter('booking');
export const departureSharingRouter = sharingRouter('departure');
