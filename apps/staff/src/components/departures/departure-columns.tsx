import { DEPARTURE_KIND_LABELS, DEPARTURE_STATUS_LABELS, type DepartureStatus } from '@manzil/rules';
import type { DepartureSummary } from '@manzil/rules/contracts';
import { Badge, Meter, type TableColumn, type Tone, TwoLines } from '@manzil/ui';
import { useFormat } from '@manzil/web';
import type { ReactNode } from 'react';

const TONES: Partial<Record<DepartureStatus, Tone>> = { open: 'good', full: 'info', cancelled: 'danger' };

export function DepartureBadge({ status }: { status: DepartureStatus }): ReactNode {
  return <Badge tone={TONES[status]}>{DEPARTURE_STATUS_LABELS[status]}</Badge>;
}

export function useDepartureColumns(): TableColumn<DepartureSummary>[] {
  const format = useFormat();
  return [
    {
      header: 'Departure',
      cell: ({ title, kind }) => <TwoLines second={DEPARTURE_KIND_LABELS[kind]}>{title}</TwoLines>,
    },
    { header: 'Dates', cell: format.trip },
    { header: 'Status', cell: ({ status }) => <DepartureBadge status={status} /> },
    {
      header: 'Places taken',
      cell: ({ seatsTaken, capacity }) => (
        <span className="block min-w-28 space-y-1">
          <span className="figure block">
            {seatsTaken} of {capacity}
          </span>
          <Meter max={capacity} value={seatsTaken} />
        </span>
      ),
    },
  ];
}
