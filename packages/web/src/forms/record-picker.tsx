import { Field, type FieldLook, Picker, type PickerOption } from '@manzil/ui';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, type Ref, useId, useState } from 'react';
import { describeFailure } from '../client/failures.ts';
import { useDebounced } from '../client/use-debounced.ts';

export const PICKER_LIMIT = 8;

export interface RecordPickerProps<Item> extends FieldLook {
  placeholder: string;
  find(search: string): Promise<{ items: Item[] }>;
  describe(item: Item): { label: string; detail?: string };
  onPick(item: NoInfer<Item>): void;
  /** A last option, for making a record that is missing. */
  create?: { label: string; onCreate(search: string): void };
  name?: string;
  error?: string;
  inputRef?: Ref<HTMLInputElement>;
}

export function RecordPicker<Item extends { id: string }>(props: RecordPickerProps<Item>): ReactNode {
  const { find, describe, onPick, create, placeholder, name, inputRef, ...look } = props;
  const [text, setText] = useState('');
  const search = useDebounced(text.trim());
  const found = useQuery({ queryKey: ['picker', useId(), search], queryFn: () => find(search), gcTime: 0 });

  const options: PickerOption[] = (found.data?.items ?? []).map((item) => ({
    id: item.id,
    ...describe(item),
    pick: () => onPick(item),
  }));
  if (create) options.push({ id: 'create', label: create.label, pick: () => create.onCreate(text.trim()) });
  return (
    <Field {...look}>
      {(control) => (
        <Picker
          {...control}
          name={name}
          ref={inputRef}
          placeholder={placeholder}
          search={text}
          onSearch={setText}
          options={options}
          searching={found.isPending || search !== text.trim()}
          failure={found.error ? describeFailure(found.error).message : undefined}
        />
      )}
    </Field>
  );
}
