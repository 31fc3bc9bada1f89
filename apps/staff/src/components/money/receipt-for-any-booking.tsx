import { Dialog } from '@manzil/ui';
import { api, Loaded, PICKER_LIMIT, RecordPicker, useFormat, whenFresh } from '@manzil/web';
import { type ReactNode, useState } from 'react';
import { ReceiptDialog } from './receipt-dialog.tsx';

function ForBooking({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const booking = whenFresh(api.bookings.get.useQuery({ id }));
  if (booking.data) return <ReceiptDialog booking={booking.data} onClose={onClose} />;
  return (
    <Dialog title="Record a receipt" onClose={onClose}>
      <Loaded query={booking}>{() => null}</Loaded>
    </Dialog>
  );
}

/** For the cashier at the counter, who starts from a name rather than from a booking's page. */
export function ReceiptForAnyBooking({ onClose }: { onClose(): void }): ReactNode {
  const format = useFormat();
  const { client } = api.useUtils();
  const [bookingId, setBookingId] = useState<string>();
  if (bookingId) return <ForBooking id={bookingId} onClose={onClose} />;
  return (
    <Dialog title="Record a receipt" onClose={onClose}>
      <RecordPicker
        label="Which booking is it for?"
        placeholder="Name, phone or booking number"
        className="min-h-96"
        find={(search) => client.bookings.list.query({ search, limit: PICKER_LIMIT })}
        describe={({ number, leadName, departure, money }) => ({
          label: `${number} · ${leadName}`,
          detail: `${departure.title} · ${money.balance > 0 ? `${format.money(money.balance)} owed` : 'nothing owed'}`,
        })}
        onPick={({ id }) => setBookingId(id)}
      />
    </Dialog>
  );
}
