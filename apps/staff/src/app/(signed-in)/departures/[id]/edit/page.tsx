'use client';

import { Page } from '@manzil/ui';
import { api, LoadedPage, whenFresh } from '@manzil/web';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { DepartureForm } from '#components/departures/departure-form.tsx';
import { OnlyToRead, Permitted } from '#components/permitted.tsx';

export default function EditDeparturePage(): ReactNode {
  const { id } = useParams<{ id: string }>();
  const query = api.departures.get.useQuery({ id });
  return (
    <Permitted to="departures.edit">
      <LoadedPage title="Edit departure" query={whenFresh(query)}>
        {(departure) => (
          <Page title="Edit departure" back={{ href: `/departures/${id}`, label: departure.title }} narrow>
            {departure.mayChange ? <DepartureForm departure={departure} /> : <OnlyToRead />}
          </Page>
        )}
      </LoadedPage>
    </Permitted>
  );
}
