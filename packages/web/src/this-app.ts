import type { AppName } from '@manzil/settings';

/** Which of the three apps this build is. `next-config.ts` writes it in. */
export const THIS_APP = process.env.MANZIL_APP as AppName;
