'use client';

import type { Permission } from '@manzil/rules';
import type { RoleView } from '@manzil/rules/contracts';
import { Button, Page } from '@manzil/ui';
import { api, FilterBar, LoadedPage, useCan, useChoiceFilter, useSearchFilter } from '@manzil/web';
import { type ReactNode, useState } from 'react';
import { toggled } from '#components/access/permission-words.ts';
import { RoleDialog } from '#components/access/role-dialog.tsx';
import { RoleGrid } from '#components/access/role-grid.tsx';
import { SaveBar, useDraft } from '#components/access/save-bar.tsx';

interface Tick {
  roleId: string;
  permission: Permission;
  isOn: boolean;
}

function Roles({ roles }: { roles: RoleView[] }): ReactNode {
  const mayEdit = useCan()('roles.edit');
  const update = api.roles.update.useMutation();
  const [dialog, setDialog] = useState<{ role?: RoleView }>();
  // Kept as differences, so that saving never undoes what a colleague has changed meanwhile.
  const [ticks, setTicks] = useDraft<Tick[]>('roles', []);
  const search = useSearchFilter('Find a permission');
  const only = useChoiceFilter(
    'role',
    'Role',
    Object.fromEntries(roles.map(({ id, name }) => [id, name])),
    'All roles',
  );

  const changesTo = (role: RoleView): Tick[] =>
    ticks.filter(
      ({ roleId, permission, isOn }) => roleId === role.id && isOn !== role.permissions.includes(permission),
    );
  const permissionsOf = (role: RoleView): Permission[] =>
    changesTo(role).reduce(
      (list, { permission, isOn }) => toggled(list, permission, isOn),
      role.permissions as Permission[],
    );

  function onToggle({ id: roleId }: RoleView, permission: Permission, isOn: boolean): void {
    const others = ticks.filter((tick) => tick.roleId !== roleId || tick.permission !== permission);
    setTicks([...others, { roleId, permission, isOn }]);
  }

  /** Roles that only gain go first, so that moving a right between two never leaves it with nobody. */
  async function save(options: { evenIfLastHolder?: true }): Promise<void> {
    const losses = (role: RoleView): number => changesTo(role).filter(({ isOn }) => !isOn).length;
    for (const role of roles
      .filter((one) => changesTo(one).length > 0)
      .toSorted((a, b) => losses(a) - losses(b)))
      await update.mutateAsync({
        ...options,
        id: role.id,
        version: role.version,
        permissions: permissionsOf(role),
      });
    setTicks([]);
  }

  const create = mayEdit && (
    <Button variant="primary" onClick={() => setDialog({})}>
      New role
    </Button>
  );
  return (
    <Page
      title="Roles"
      subtitle={
        mayEdit &&
        'Choose a role’s name to rename it or require a second factor. You can change only the permissions that you have.'
      }
      actions={create}
    >
      <FilterBar>
        {search.control}
        {only.control}
      </FilterBar>
      <RoleGrid
        roles={roles.filter(({ id }) => !only.value || id === only.value)}
        search={search.value}
        permissionsOf={permissionsOf}
        onToggle={onToggle}
        onOpen={(role) => setDialog({ role })}
      />
      <SaveBar count={roles.flatMap(changesTo).length} save={save} discard={() => setTicks([])} />
      {dialog && <RoleDialog role={dialog.role} roles={roles} onClose={() => setDialog(undefined)} />}
    </Page>
  );
}

export default function RolesPage(): ReactNode {
  const query = api.roles.list.useQuery();
  return (
    <LoadedPage title="Roles" query={query}>
      {({ items }) => <Roles roles={items} />}
    </LoadedPage>
  );
}
