import type { LiveWidget } from '../../widget/LiveWidget';
import type { Embed } from '../types';

/** How long the page that a visitor landed on gets the credit. */
const LANDING_MS = 86_400_000;

/** No query value but the UTM ones leaves the browser. The server reads them from `page`. */
export function readSource(
  { storage, utm }: Embed,
  widget: LiveWidget,
): { page: string; referrer?: string; device: string } {
  const [landedAt = 0, landingUtm = []] = (storage.get('utm') ?? []) as [number?, string[]?];
  const pairs = utm ?? (Date.now() - landedAt < LANDING_MS ? landingUtm : []);
  return {
    page: `${location.origin}${location.pathname}?${pairs.join('&')}`,
    referrer: document.referrer.split('?')[0],
    device: widget.environment,
  };
}
