import type { Permission } from '@manzil/rules';
import type { RoleView } from '@manzil/rules/contracts';
import { Checkbox, TwoLines } from '@manzil/ui';
import { api, Loaded, useCan } from '@manzil/web';
import type { ReactNode } from 'react';
import { useController } from 'react-hook-form';
import { toggled } from './permission-words.ts';

interface Group {
  heading?: string;
  /** `blocked` says why an option cannot be changed. */
  options: { value: string; label: string; blocked?: string }[];
}

/** A field whose value is the list of the boxes that are ticked. */
export function ChecklistField({
  name,
  label,
  groups,
}: {
  name: string;
  label: string;
  groups: Group[];
}): ReactNode {
  const { field, fieldState } = useController({ name });
  const chosen: string[] = field.value;
  return (
    <fieldset className="min-w-0 space-y-3">
      <legend className="font-medium">{label}</legend>
      {fieldState.error && (
        <p role="alert" ref={(error) => error?.scrollIntoView({ block: 'center' })} className="text-danger">
          {fieldState.error.message}
        </p>
      )}
      {groups
        .filter(({ options }) => options.length > 0)
        .map(({ heading = '', options }) => (
          <div key={heading} className="grid gap-x-4 gap-y-1 sm:grid-cols-2">
            {heading && <p className="col-span-full font-medium text-quiet text-xs">{heading}</p>}
            {options.map((option) => (
              <Checkbox
                key={option.value}
                name={name}
                label={<TwoLines second={option.blocked}>{option.label}</TwoLines>}
                disabled={Boolean(option.blocked)}
                checked={chosen.includes(option.value)}
                onChange={(event) => field.onChange(toggled(chosen, option.value, event.target.checked))}
              />
            ))}
          </div>
        ))}
    </fieldset>
  );
}

export function RolesField(): ReactNode {
  const can = useCan();
  const roles = api.roles.list.useQuery();
  const toOption = ({ id, name, permissions }: RoleView) => ({
    value: id,
    label: name,
    blocked: permissions.every((permission) => can(permission as Permission))
      ? undefined
      : 'It can do things that you cannot.',
  });
  return (
    <Loaded query={roles}>
      {({ items }) => (
        <ChecklistField name="roleIds" label="Roles" groups={[{ options: items.map(toOption) }]} />
      )}
    </Loaded>
  );
}
