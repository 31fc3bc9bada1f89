'use client';

import { ButtonLink, Card, Columns, Notice, Page } from '@manzil/ui';
import { api, CreditFacts, Loaded, PAGING, useMe } from '@manzil/web';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { BookingsTable } from '#components/bookings-table.tsx';

export default function HomePage(): ReactNode {
  const { name, party } = useMe();
  const credit = api.agent.credit.get.useQuery();
  const sentBack = api.agent.bookings.list.useQuery({ status: 'needs_correction' });
  const latest = api.agent.bookings.list.useInfiniteQuery({ limit: 8 }, PAGING);
  return (
    <Page
      title={`Welcome, ${name}`}
      subtitle={party?.name}
      actions={
        <ButtonLink href="/departures" variant="primary">
          New booking
        </ButtonLink>
      }
    >
      {sentBack.data?.items.map((booking) => (
        <Notice
          key={booking.id}
          tone="warn"
          title={`${booking.number} needs a correction`}
          action={<ButtonLink href={`/bookings/${booking.id}/edit`}>Correct it</ButtonLink>}
        >
          {booking.leadName}, {booking.departure.title}
        </Notice>
      ))}
      <Columns
        aside={
          <Card title="Your credit">
            <Loaded query={credit}>{(loaded) => <CreditFacts credit={loaded} />}</Loaded>
          </Card>
        }
      >
        <BookingsTable
          query={latest}
          title="Latest bookings"
          action={
            <Link className="link" href="/bookings">
              See all
            </Link>
          }
        />
      </Columns>
    </Page>
  );
}
