import type { CustomerSummary } from '@manzil/rules/contracts';
import {
  api,
  describePerson,
  PICKER_LIMIT,
  RecordPicker,
  type RecordPickerProps,
  useFormat,
} from '@manzil/web';
import type { ReactNode } from 'react';

export function CustomerPicker(
  props: Omit<RecordPickerProps<CustomerSummary>, 'find' | 'describe' | 'placeholder'>,
): ReactNode {
  const format = useFormat();
  const { client } = api.useUtils();
  return (
    <RecordPicker
      {...props}
      placeholder="Name, phone or passport number"
      find={(search) => client.customers.list.query({ search, limit: PICKER_LIMIT })}
      describe={(customer) => ({
        label: customer.name,
        detail: [
          customer.phone,
          describePerson(customer, format),
          customer.agent && `Through ${customer.agent.name}`,
        ]
          .filter(Boolean)
          .join(' · '),
      })}
    />
  );
}
