import { clsx } from 'clsx';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';

export function Facts({ children }: { children: ReactNode }): ReactNode {
  return <dl className="space-y-2">{children}</dl>;
}

interface FactProps {
  label: string;
  /** Set off by a rule and heavier type, as a total is. */
  total?: boolean;
  children: ReactNode;
}

export function Fact({ label, total, children }: FactProps): ReactNode {
  return (
    <div
      className={clsx('flex items-baseline justify-between gap-4', total && 'border-t pt-2 font-semibold')}
    >
      <dt className={clsx('max-w-[62%] shrink-0', !total && 'text-quiet')}>{label}</dt>
      <dd className="min-w-0 whitespace-pre-line text-end tabular-nums">
        {children ?? <span className="text-quiet">Not given</span>}
      </dd>
    </div>
  );
}

/** A main line with a quieter one under it. */
export function TwoLines({ children, second }: { children: ReactNode; second: ReactNode }): ReactNode {
  return (
    <>
      <span className="block">{children}</span>
      {second && <span className="block font-normal text-quiet text-xs">{second}</span>}
    </>
  );
}

interface MeterProps {
  max: number;
  value: number;
  /** A second, paler part after the first. */
  pending?: number;
  danger?: boolean;
}

/** Decoration for figures that are also given in words. */
export function Meter({ max, value, pending = 0, danger }: MeterProps): ReactNode {
  const width = (part: number): { width: string } => ({
    width: `${max > 0 ? Math.min((part / max) * 100, 100) : 0}%`,
  });
  return (
    <span aria-hidden className="flex h-1.5 overflow-hidden rounded-full bg-line">
      <span className={danger ? 'bg-danger' : 'bg-accent'} style={width(value)} />
      <span className="bg-accent/40" style={width(pending)} />
    </span>
  );
}

export function Steps({ steps }: { steps: { label: string; done: boolean }[] }): ReactNode {
  const current = steps.findIndex((step) => !step.done);
  return (
    <ol aria-label="Progress" className="grid auto-cols-fr grid-flow-col gap-1.5">
      {steps.map(({ label, done }, index) => (
        <li
          key={label}
          aria-current={index === current ? 'step' : undefined}
          className="min-w-0 space-y-1.5 text-xs"
        >
          <span className={clsx('block h-1 rounded-full', done ? 'bg-accent' : 'bg-line')} />
          <span
            className={clsx('flex items-start gap-1', index === current ? 'font-semibold' : 'text-quiet')}
          >
            {done && (
              <Check
                role="img"
                aria-label="Done:"
                className="mt-px size-3.5 shrink-0 text-accent max-sm:sr-only"
              />
            )}
            {label}
          </span>
        </li>
      ))}
    </ol>
  );
}
