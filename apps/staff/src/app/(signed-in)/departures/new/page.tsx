'use client';

import { Page } from '@manzil/ui';
import type { ReactNode } from 'react';
import { DepartureForm } from '#components/departures/departure-form.tsx';
import { Permitted } from '#components/permitted.tsx';

export default function NewDeparturePage(): ReactNode {
  return (
    <Permitted to="departures.create">
      <Page title="New departure" back={{ href: '/departures', label: 'Departures' }} narrow>
        <DepartureForm />
      </Page>
    </Permitted>
  );
}
