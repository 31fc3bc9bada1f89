import { counted } from '@manzil/rules';
import type { DepartureSummary } from '@manzil/rules/contracts';
import { api, PICKER_LIMIT, RecordPicker, useFormat, useTextField } from '@manzil/web';
import type { ReactNode } from 'react';
import { Chosen } from './chosen.tsx';

export function DepartureField({
  departure,
  missing,
}: {
  departure: DepartureSummary | undefined;
  missing: boolean;
}): ReactNode {
  const format = useFormat();
  const { client } = api.useUtils();
  const [{ value, onChange, ref, name }, error] = useTextField('departureId');

  const detail = (trip: DepartureSummary): string =>
    `${format.trip(trip)} · ${trip.placesLeft > 0 ? `${counted(trip.placesLeft, 'place')} left` : 'Full'}`;
  if (value)
    return (
      <Chosen
        what="departure"
        name={missing ? 'Not found' : departure?.title}
        detail={departure && detail(departure)}
        onChange={() => onChange('')}
      />
    );
  return (
    <RecordPicker
      label="Find the departure"
      placeholder="Departures on sale"
      name={name}
      error={error}
      inputRef={ref}
      find={(search) => client.departures.list.query({ search, onSale: true, limit: PICKER_LIMIT })}
      describe={(trip) => ({ label: trip.title, detail: detail(trip) })}
      onPick={(trip) => onChange(trip.id)}
    />
  );
}
