import { IDLE_HEADER } from '@manzil/rules';

const AWAY_AFTER_MS = 60_000;

let lastInputAt = Date.now();

if (typeof window !== 'undefined') {
  const note = (): void => {
    lastInputAt = Date.now();
  };
  for (const type of ['pointerdown', 'keydown', 'wheel'])
    addEventListener(type, note, { capture: true, passive: true });
}

/** An open page keeps refreshing itself. With nobody there, that must not keep the session from going idle. */
export function activityHeaders(): Record<string, string> {
  return Date.now() - lastInputAt > AWAY_AFTER_MS ? { [IDLE_HEADER]: '1' } : {};
}
