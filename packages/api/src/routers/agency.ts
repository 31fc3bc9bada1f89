import { workflows } from '@manzil/core';
import { agencySettings, agencyView, noInput, saved } from '@manzil/rules/contracts';
import { router, staff } from '../procedures.ts';

export const agencyRouter = router({
  get: staff('agency.edit')
    .input(noInput)
    .output(agencyView)
    .query(({ ctx }) => workflows.getAgencySettings(ctx)),
  update: staff('agency.edit')
    .input(agencySettings)
    .output(saved)
    .mutation(({ ctx, input }) => workflows.updateAgencySettings(ctx, input)),
});
