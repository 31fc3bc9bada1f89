import { holdsPlaces, seatsNeeded } from '@manzil/rules';
import type { OfferView, PersonView, PortalBookingView } from '@manzil/rules/contracts';
import { Card, Columns, toast } from '@manzil/ui';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { QuoteSummary, useQuote } from '../booking/quote.tsx';
import { bookedTraveller, type TravellersForm, travellerInput } from '../booking/traveller-values.ts';
import { TravellersEditor } from '../booking/travellers-editor.tsx';
import { useMe } from '../client/me.ts';
import { orNull, ParagraphField } from '../forms/fields.tsx';
import { Form, FormFailure, Submit, useApiForm } from '../forms/form.tsx';
import { useKeptTyping } from '../forms/keep-typing.tsx';
import { usePortal } from './use-portal.ts';

export interface PortalFormProps {
  /** The agent portal's search of its own customers. A customer's family is short enough to offer whole. */
  picker?(add: (person: PersonView) => void): ReactNode;
}

interface BookingFormProps extends PortalFormProps {
  departure: OfferView;
  /** The booking being corrected, as it was when the form opened. */
  booking?: PortalBookingView;
}

export function PortalBookingForm({ departure, booking, picker }: BookingFormProps): ReactNode {
  const router = useRouter();
  const { holdHours } = useMe().agency;
  const { portal, client, isAgent } = usePortal();
  const create = portal.bookings.create.useMutation();
  const update = portal.bookings.update.useMutation();
  const family = portal.travellers.list.useQuery({ sort: 'name' }, { enabled: !picker });

  const form = useApiForm<TravellersForm & { version: number }>({
    defaults: {
      travellers: booking?.travellers.map(bookedTraveller) ?? [],
      note: booking?.note ?? '',
      version: booking?.version,
    },
    async save({ travellers, note, version }, { idempotencyKey }) {
      const contents = {
        idempotencyKey,
        travellers: travellers.map(travellerInput),
        note: orNull(note),
        expectedTotal: live.expectedTotal,
      };
      const saved = booking
        ? await update.mutateAsync({ ...contents, id: booking.id, version, submit: true })
        : await create.mutateAsync({ ...contents, departureId: departure.id });
      toast.success(`${saved.number} has been sent to the office.`);
      kept.forget();
      router.replace(`/bookings/${saved.id}`);
    },
  });
  const kept = useKeptTyping(booking ? `${booking.id} ${booking.version}` : departure.id, form);
  const travellers = useWatch({ control: form.fields.control, name: 'travellers' });
  const live = useQuote({ departureId: departure.id, bookingId: booking?.id }, travellers, (input) =>
    client.bookings.quote.query(input),
  );

  const held = booking && holdsPlaces(booking.status) ? booking.travellers : undefined;
  const panAdvice = (
    <a className="link" href="/account" target="_blank" rel="noopener">
      Add yours (opens a new tab)
    </a>
  );
  const newLabel = isAgent ? 'Hold these places' : 'Request this booking';
  const price = (
    <Card title="Price">
      <QuoteSummary
        live={live}
        seatsFree={departure.placesLeft + seatsNeeded(held ?? [])}
        panAdvice={panAdvice}
      />
      <FormFailure />
      <Submit className="w-full">{booking ? 'Send to the office' : newLabel}</Submit>
      {!booking && (
        <p className="text-quiet text-xs">
          Nothing is charged now. The places are held for {holdHours} hours.
        </p>
      )}
    </Card>
  );
  return (
    <Form form={form}>
      {kept.notice}
      <Columns sticky aside={price}>
        <TravellersEditor departure={departure} held={held} family={family.data?.items} picker={picker} />
        <Card>
          <ParagraphField
            name="note"
            label="Anything the office should know"
            hint="Such as a wheelchair, or rooms near each other."
            optional
          />
        </Card>
      </Columns>
    </Form>
  );
}
