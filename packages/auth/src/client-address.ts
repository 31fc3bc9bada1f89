import type { Settings } from '@manzil/settings';
import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

/** Some proxies add the port. */
function parse(hop: string): Address | null {
  const bare = hop.trim().replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, '$1$3');
  return ipaddr.isValid(bare) ? ipaddr.process(bare) : null;
}

function isIn(address: Address, network: string): boolean {
  const [base, bits] = network.includes('/')
    ? ipaddr.parseCIDR(network)
    : [ipaddr.process(network), undefined];
  return address.kind() === base.kind() && address.match(base, bits ?? (base.kind() === 'ipv4' ? 32 : 128));
}

/**
 * The last entry of `X-Forwarded-For` is the connection's own address, which the app's server adds. Each
 * earlier entry is only the word of the one after it, so it counts only if that one is a configured proxy.
 */
export function clientAddress(settings: Settings, headers: Headers): string | null {
  let known: Address | null = null;
  for (const hop of (headers.get('x-forwarded-for') ?? '').split(',').toReversed()) {
    const address = parse(hop);
    if (!address) break;
    known = address;
    if (!settings.MANZIL_TRUSTED_PROXIES.some((network) => isIn(address, network))) break;
  }
  return known?.toString() ?? null;
}

/** What a limit counts against. One IPv6 subscriber has a whole /64 to move about in. */
export function networkOf(address: string | null): string {
  const parsed = address && parse(address);
  if (!parsed) return 'unknown';
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : parsed.toString();
}
