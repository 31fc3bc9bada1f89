import { z } from 'zod';
import { CHANNEL_LABELS } from '../booking-states.ts';
import { PERMISSIONS } from '../permissions.ts';
import { TAX_RATE_LABELS, TAX_REGIMES } from '../tax-rates.ts';
import { named } from './common.ts';
import * as field from './fields.ts';

export const signInInput = z.strictObject({
  identifier: field.line(254),
  password: z.string('Enter your password.').min(1, 'Enter your password.').max(200, 'This is too long.'),
});

export const meView = z.object({
  name: z.string(),
  email: z.string(),
  app: field.choice(CHANNEL_LABELS),
  permissions: z.array(field.choice(PERMISSIONS)),
  /** The agent or customer that a portal user acts for. */
  party: named.nullable(),
  today: z.string(),
  agency: named.extend({
    country: z.string(),
    currency: z.string(),
    locale: z.string(),
    timeZone: z.string(),
    taxRegime: z.enum(TAX_REGIMES),
    phone: z.string().nullable(),
    email: z.string().nullable(),
    holdHours: z.int(),
    isDemo: z.boolean(),
  }),
  otherAgencies: z.array(named),
});
export type MeView = z.infer<typeof meView>;

export const agencySettings = z.strictObject({
  version: field.version,
  name: field.line(120),
  address: field.paragraph(300).nullable(),
  phone: field.phone.nullable(),
  email: field.email.nullable(),
  stateCode: field.stateCode.nullable(),
  /** The GSTIN in India, or the VAT number or its like elsewhere. */
  taxNumber: field.line(30).nullable(),
  tcsIncludesGst: field.flag,
  paymentInstructions: field.paragraph(500).nullable(),
  holdHours: field.wholeNumber(1, 720),
  agentHoldCap: field.wholeNumber(1, 1000),
  customerHoldCap: field.wholeNumber(1, 1000),
});
export type AgencySettings = z.infer<typeof agencySettings>;

export const agencyView = z.object({
  version: z.int(),
  name: z.string(),
  address: z.string().nullable(),
  phone: z.string().nullable(),
  email: z.string().nullable(),
  stateCode: z.string().nullable(),
  taxNumber: z.string().nullable(),
  tcsIncludesGst: z.boolean(),
  paymentInstructions: z.string().nullable(),
  holdHours: z.int(),
  agentHoldCap: z.int(),
  customerHoldCap: z.int(),
  taxRates: z.array(
    z.object({
      kind: field.choice(TAX_RATE_LABELS),
      effectiveFrom: z.string(),
      rateBps: z.int(),
      threshold: z.int().nullable(),
      rateAboveBps: z.int().nullable(),
    }),
  ),
});
export type AgencyView = z.infer<typeof agencyView>;
