import type { ReactNode } from 'react';

/** A doorway: a manzil is a stopping place on a journey. */
export function Logo(): ReactNode {
  return (
    <svg viewBox="0 0 32 32" aria-hidden="true" className="size-8 shrink-0">
      <rect width="32" height="32" rx="8" className="fill-accent" />
      <path
        d="M9 24v-8c0-4 3.5-6.5 7-9 3.5 2.5 7 5 7 9v8h-4.5v-6.5a2.5 2.5 0 0 0-5 0V24z"
        className="fill-on-accent"
      />
    </svg>
  );
}
