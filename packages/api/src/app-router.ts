import { createCallerFactory, router } from './procedures.ts';
import { agencyRouter } from './routers/agency.ts';
import { authRouter } from './routers/auth.ts';
import { invoicesRouter, receiptsRouter } from './routers/billing.ts';
import { bookingsRouter } from './routers/bookings.ts';
import { departuresRouter } from './routers/departures.ts';
import { accountsRouter, journalsRouter, trialBalanceRouter } from './routers/ledger.ts';
import { agentsRouter, customersRouter, passportsRouter } from './routers/parties.ts';
import { agentPortalRouter, customerPortalRouter } from './routers/portals.ts';

const forEveryone = { auth: authRouter };
const forAgents = { agent: agentPortalRouter };
const forCustomers = { customer: customerPortalRouter };
const forStaff = {
  accounts: accountsRouter,
  agency: agencyRouter,
  agents: agentsRouter,
  bookings: bookingsRouter,
  customers: customersRouter,
  departures: departuresRouter,
  invoices: invoicesRouter,
  journals: journalsRouter,
  passports: passportsRouter,
  receipts: receiptsRouter,
  trialBalance: trialBalanceRouter,
};

export const appRouter = router({ ...forEveryone, ...forStaff, ...forAgents, ...forCustomers });

export type AppRouter = typeof appRouter;

/** Each app serves only its audience's part. The builders would refuse the rest anyway. */
export const mountedRouters = {
  staff: router({ ...forEveryone, ...forStaff }),
  agent: router({ ...forEveryone, ...forAgents }),
  customer: router({ ...forEveryone, ...forCustomers }),
};

/** Calls procedures in-process, with the same checks as over HTTP. */
export const createCaller = createCallerFactory(appRouter);

export type ApiCaller = ReturnType<typeof createCaller>;
