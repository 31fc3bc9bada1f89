import { RECEIPT_METHOD_LABELS, type ReceiptMethod } from '@manzil/rules';
import type { BookingView } from '@manzil/rules/contracts';
import { Button, FieldGrid, Notice, toast } from '@manzil/ui';
import {
  api,
  CheckField,
  DateField,
  FormDialog,
  NumberField,
  orNull,
  SelectField,
  TextField,
  useApiForm,
  useFormat,
  useMe,
  useNumbers,
} from '@manzil/web';
import { type ReactNode, useEffect, useRef } from 'react';
import { useWatch } from 'react-hook-form';

interface Values {
  amount: string;
  receivedOn: string;
  method: ReceiptMethod;
  reference: string;
  notDuplicate: boolean;
}

export function ReceiptDialog({ booking, onClose }: { booking: BookingView; onClose(): void }): ReactNode {
  const format = useFormat();
  const { money } = useNumbers();
  const record = api.receipts.create.useMutation();
  const form = useApiForm<Values>({
    defaults: {
      amount: '',
      receivedOn: useMe().today,
      method: 'bank_transfer',
      reference: '',
      notDuplicate: false,
    },
    async save({ amount, reference, ...rest }, { idempotencyKey }) {
      await record.mutateAsync({
        ...rest,
        idempotencyKey,
        bookingId: booking.id,
        amount: money.read(amount),
        reference: orNull(reference),
      });
      toast.success('The receipt is recorded, and waits for a second person to verify it.');
      onClose();
    },
  });

  // The duplicate question is about one amount on one day, so changing either withdraws it and its answer.
  const { fields, dismissFailure } = form;
  const [typedAmount, receivedOn] = useWatch({ control: fields.control, name: ['amount', 'receivedOn'] });
  const subject = `${typedAmount} ${receivedOn}`;
  const asked = useRef(subject);
  useEffect(() => {
    if (asked.current === subject) return;
    asked.current = subject;
    fields.setValue('notDuplicate', false);
    dismissFailure();
  });

  const { toVerify } = booking.money;
  const open = Math.max(booking.money.total - booking.money.paid - toVerify, 0);
  const excess = money.read(typedAmount) - open;
  const needed = booking.money.shortfall - toVerify;
  const suggestions = [
    ...(needed > 0 && needed < open ? [{ label: 'Needed to approve', amount: needed }] : []),
    ...(open > 0 ? [{ label: 'All that is owed', amount: open }] : []),
  ];
  const suggest = (amount: number): void =>
    fields.setValue('amount', money.write(amount), { shouldValidate: true });

  return (
    <FormDialog
      form={form}
      title="Record a receipt"
      description={`From ${booking.payer.name}, for ${booking.number}.`}
      submitLabel="Record receipt"
      answer={
        form.failure?.reason === 'possible_duplicate' && (
          <CheckField name="notDuplicate" label="This is a second, real payment" />
        )
      }
      onClose={onClose}
    >
      <NumberField kind="money" name="amount" label={`Amount (${booking.money.currency})`} />
      <div className="flex flex-wrap gap-2 empty:hidden">
        {suggestions.map(({ label, amount }) => (
          <Button key={label} size="small" onClick={() => suggest(amount)}>
            {label}: {format.money(amount)}
          </Button>
        ))}
      </div>
      {excess > 0 && (
        <Notice tone="warn">
          This is {format.money(excess)} more than the booking owes. The rest stays on the payer’s account.
        </Notice>
      )}
      <FieldGrid>
        <SelectField name="method" label="Paid by" options={RECEIPT_METHOD_LABELS} />
        <DateField name="receivedOn" label="Received on" />
      </FieldGrid>
      <TextField
        name="reference"
        label="Reference"
        hint="The transfer’s reference or the cheque’s number."
        optional
      />
    </FormDialog>
  );
}
