import type { FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import { entryWithServer } from '../bundling';
import type { Settings } from '../setup/settings';
import { compressBlob, plainBlob, sizeOfBlob, type Blob } from './blobs';

/** Anyone can send a new Host with each request, so a copy must be cheap to make. */
const QUICK_BROTLI = 6;

/** Apart from the stored blobs, so that invented hosts cannot push those out. */
const copies = new LRUCache<string, Blob, () => Promise<Blob>>({
  max: 2000,
  maxSize: 16 * 2 ** 20,
  sizeCalculation: sizeOfBlob,
  ignoreFetchAbort: true,
  fetchMethod: (_key, _stale, { context: make }) => make(),
});

/** This server's address as the request tells it, or nothing where the Host cannot be a public one. */
function guessAddress({ host, protocol, headers, socket }: FastifyRequest): string | undefined {
  if (!/^[\w.:[\]-]+$/.test(host) || !URL.canParse(`http://${host}`)) return;
  const url = new URL(`http://${host}`);
  // A bare word, such as "backend", is a proxy's name for this server.
  if (!/[.:]/.test(url.host)) return;
  // The header needs no trust, since it changes only the answer to the request that has it.
  if (protocol === 'https' || headers['x-forwarded-proto'] === 'https') return `https://${url.host}`;
  // Another port than ours means a proxy, which may speak TLS without saying so.
  return Number(url.port) === socket.localPort ? url.origin : `//${url.host}`;
}

/**
 * The address to write into the script for this request. A browser that is about to run the script needs none: it
 * has just reached this server, by whichever name, path and proxy. Any other client may be making a copy.
 */
export function addressForCopy(request: FastifyRequest, { publicUrl, cdnSeconds }: Settings): string | undefined {
  // Few CDNs keep answers apart by these headers, so behind one everybody gets the same.
  if (cdnSeconds && publicUrl) return publicUrl;
  const { 'sec-fetch-dest': destination, referer } = request.headers;
  if (destination === 'script') return;
  // Old browsers, and all on plain HTTP, name no destination. Their own address is better than a guess.
  const mayBeBrowser = !destination && !!referer;
  return publicUrl ?? (mayBeBrowser ? undefined : guessAddress(request));
}

/** The script with `address` in it. Its hash covers the address, so no cache takes one host's for another's. */
export function scriptCopy(script: Blob, address: string, folder = ''): Promise<Blob> {
  const make = (): Promise<Blob> =>
    compressBlob(plainBlob(entryWithServer(script.content.toString(), address, folder)), QUICK_BROTLI);
  return copies.forceFetch(`${script.hash} ${address}`, { context: make });
}
