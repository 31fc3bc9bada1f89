import { api } from '../client/api.ts';
import { useMe } from '../client/me.ts';

type Client = ReturnType<typeof api.useUtils>['client'];

/** The procedures that both portals have, under this portal's own name. */
export function usePortal(): { portal: typeof api.customer; client: Client['customer']; isAgent: boolean } {
  const isAgent = useMe().app === 'agent';
  const { client } = api.useUtils();
  return isAgent
    ? { portal: api.agent, client: client.agent, isAgent }
    : { portal: api.customer, client: client.customer, isAgent };
}
