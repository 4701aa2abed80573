import { isIPv4 } from 'node:net';
import ipaddr from 'ipaddr.js';

/** An IPv4 client of a dual-stack socket gets its plain form. */
export function plainAddress(address: string): string | undefined {
  if (isIPv4(address)) return address;
  // Some proxies add the client's port.
  const bare = address.replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, '$1$3');
  return ipaddr.isValid(bare) ? ipaddr.process(bare).toString() : undefined;
}

/** What a rate limit counts by. One IPv6 customer holds a whole /64. */
export function networkOf(address: string): string {
  return ipaddr.IPv6.isValid(address) ? ipaddr.IPv6.parse(address).parts.slice(0, 4).join(':') : address;
}
