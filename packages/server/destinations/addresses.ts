import ipaddr from 'ipaddr.js';
import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import type { Resolver } from '../setup/options';

export const systemResolver: Resolver = (host) => lookup(host, { all: true });

/** An IPv4 address inside an IPv6 one counts as itself. */
export const isPublicAddress = (address: string): boolean =>
  ipaddr.isValid(address) && ipaddr.process(address).range() === 'unicast';

export const privateAddressMessage = (host: string): string =>
  `${host} is a private address. Set webhooks.allowPrivateAddresses in claspo.config.js to allow it.`;

/** What can be told with no look-up. A socket asks no resolver about an address in the URL. */
export function namesPrivateAddress({ hostname }: URL): boolean {
  const host = hostname.replace(/^\[|\]$/g, '');
  return isIP(host) ? !isPublicAddress(host) : /(^|\.)localhost\.?$/.test(host);
}

/** Checks the very addresses that the socket will use, so a name cannot change between the check and the call. */
export function checkedLookup(resolve: Resolver, allowsPrivate: () => boolean): LookupFunction {
  return (host, { all }, callback) => {
    resolve(host).then(
      (addresses) => {
        const [first] = addresses;
        if (!first) callback(new Error(`${host} has no address.`), '');
        else if (!allowsPrivate() && !addresses.every(({ address }) => isPublicAddress(address)))
          callback(new Error(privateAddressMessage(host)), '');
        else if (all) callback(null, addresses);
        else callback(null, first.address, first.family);
      },
      (error: Error) => callback(error, ''),
    );
  };
}
