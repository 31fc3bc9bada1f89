import type { PaymentPolicy } from '@manzil/rules';
import type { BookingSummary } from '@manzil/rules/contracts';
import { toast } from '@manzil/ui';
import {
  api,
  FormDialog,
  heldUntil,
  NumberField,
  SelectField,
  useApiForm,
  useFormat,
  useMe,
  useNumbers,
} from '@manzil/web';
import type { ReactNode } from 'react';
import { policiesFor } from './booking-form.tsx';

interface BookingDialogProps {
  booking: BookingSummary;
  onClose(): void;
}

export function ExtendHoldDialog({ booking, onClose }: BookingDialogProps): ReactNode {
  const format = useFormat();
  const { whole } = useNumbers();
  const extend = api.bookings.extendHold.useMutation();
  const form = useApiForm<{ hours: string }>({
    defaults: { hours: String(useMe().agency.holdHours) },
    async save({ hours }) {
      await extend.mutateAsync({ id: booking.id, hours: whole.read(hours) });
      toast.success('The hold is extended.');
      onClose();
    },
  });
  return (
    <FormDialog
      form={form}
      title="Extend the hold"
      description={heldUntil(booking, format)}
      submitLabel="Extend"
      onClose={onClose}
    >
      <NumberField kind="whole" name="hours" label="Hours from now" />
    </FormDialog>
  );
}

export function PolicyDialog({ booking, onClose }: BookingDialogProps): ReactNode {
  const setPolicy = api.bookings.setPolicy.useMutation();
  const form = useApiForm<{ policy: PaymentPolicy }>({
    defaults: { policy: booking.money.policy },
    async save({ policy }) {
      await setPolicy.mutateAsync({ id: booking.id, policy });
      toast.success('The payment policy is saved.');
      onClose();
    },
  });
  const description = booking.financeApproved ? 'Changing it withdraws finance’s approval.' : undefined;
  return (
    <FormDialog
      form={form}
      title="Change the payment policy"
      description={description}
      submitLabel="Save policy"
      onClose={onClose}
    >
      <SelectField name="policy" label="Payment policy" options={policiesFor(booking.payer.kind)} />
    </FormDialog>
  );
}
