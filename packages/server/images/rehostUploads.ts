import { findUploads, namesHost, readdressUploads } from '@claspo/common/images/addresses';
import type { ImageLibrary } from './ImageLibrary';

/**
 * The editor stores addresses without a host, but 0.1.0 did not, and a program may store the `url` of an upload.
 * This answers a widget with today's host in each of those that is ours.
 */
export async function rehostUploads<Data>(library: ImageLibrary, widget: Data, publicUrl: string): Promise<Data> {
  const current = (name: string): string => `${publicUrl}/images/${name}`;
  const moved = new Set<string>();
  for (const [address, name] of findUploads(widget)) {
    if (!namesHost(address) || address === current(name)) continue;
    // A widget must open even while file storage is down.
    if (await library.find(name).catch(() => undefined)) moved.add(address);
  }
  if (!moved.size) return widget;
  return readdressUploads(widget, (name, address) => (moved.has(address) ? current(name) : undefined));
}
