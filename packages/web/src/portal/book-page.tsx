'use client';

import { Page } from '@manzil/ui';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { PriceTable } from '../booking/price-table.tsx';
import { LoadedPage } from '../client/loaded.tsx';
import { useFormat } from '../client/me.ts';
import { PortalBookingForm, type PortalFormProps } from './booking-form.tsx';
import { PlacesLeft } from './offers-page.tsx';
import { usePortal } from './use-portal.ts';

export function BookPage({ picker }: PortalFormProps): ReactNode {
  const { id } = useParams<{ id: string }>();
  const format = useFormat();
  const offer = usePortal().portal.departures.get.useQuery({ id });
  return (
    <LoadedPage title="Departure" query={offer}>
      {(departure) => (
        <Page
          title={departure.title}
          subtitle={format.trip(departure)}
          badge={<PlacesLeft places={departure.placesLeft} />}
          back={{ href: '/departures', label: 'Departures' }}
        >
          {departure.description && (
            <p className="max-w-prose whitespace-pre-line">{departure.description}</p>
          )}
          <details className="rounded-xl border bg-surface">
            <summary className="px-4 py-3 font-semibold">All prices, before tax</summary>
            <PriceTable prices={departure.prices} />
          </details>
          <PortalBookingForm departure={departure} picker={picker} />
        </Page>
      )}
    </LoadedPage>
  );
}
