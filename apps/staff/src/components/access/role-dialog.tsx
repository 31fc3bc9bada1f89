import { counted, type Permission } from '@manzil/rules';
import type { RoleView } from '@manzil/rules/contracts';
import { Button, toast } from '@manzil/ui';
import {
  api,
  CheckField,
  ConfirmDialog,
  FormDialog,
  SelectField,
  TextField,
  useApiForm,
  useCan,
} from '@manzil/web';
import { type ReactNode, useState } from 'react';

interface RoleDialogProps {
  /** Without one, it makes a role. */
  role?: RoleView;
  roles: RoleView[];
  onClose(): void;
}

export function RoleDialog({ role, roles, onClose }: RoleDialogProps): ReactNode {
  const can = useCan();
  const create = api.roles.create.useMutation();
  const update = api.roles.update.useMutation();
  const remove = api.roles.delete.useMutation();
  const [deleting, setDeleting] = useState(false);
  const form = useApiForm<{ name: string; requiresFactor: boolean; copyOf: string }>({
    defaults: { name: role?.name ?? '', requiresFactor: role?.requiresFactor ?? false, copyOf: '' },
    async save({ copyOf, ...fields }, { idempotencyKey }) {
      const permissions = ((roles.find(({ id }) => id === copyOf)?.permissions ?? []) as Permission[]).filter(
        can,
      );
      await (role
        ? update.mutateAsync({ ...fields, id: role.id, version: role.version })
        : create.mutateAsync({ ...fields, permissions, idempotencyKey }));
      toast.success('The role is saved.');
      onClose();
    },
  });

  if (role && deleting) {
    return (
      <ConfirmDialog
        title={`Delete the role ${role.name}?`}
        description="This cannot be undone."
        submitLabel="Delete"
        done="The role is deleted."
        danger
        action={() => remove.mutateAsync({ id: role.id })}
        onClose={onClose}
      />
    );
  }
  return (
    <FormDialog
      form={form}
      title={role?.name ?? 'New role'}
      description={
        role?.memberCount
          ? `Held by ${counted(role.memberCount, 'user')}, so it cannot be deleted.`
          : undefined
      }
      submitLabel="Save"
      onClose={onClose}
    >
      <TextField name="name" label="Name" />
      {!role && (
        <SelectField
          name="copyOf"
          label="Start from"
          options={roles.map(({ id, name }) => [id, name] as const)}
          empty="No permissions"
          hint="It takes those of that role’s permissions that you have yourself."
          optional
        />
      )}
      <CheckField
        name="requiresFactor"
        label="Needs a second factor. Those without one must turn one on before they see anything more."
      />
      {role?.memberCount === 0 && (
        <Button size="small" onClick={() => setDeleting(true)}>
          Delete this role
        </Button>
      )}
    </FormDialog>
  );
}
