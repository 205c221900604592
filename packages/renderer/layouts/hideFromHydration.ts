import { detach } from '@claspo/common/dom/detach';
import { watchPage } from './watchPage';

/**
 * React hydrates by walking `nextSibling`, and starts the page afresh at an element that its server did not render.
 * It passes over comments, so one stands before `host` whenever that is on the page, and leads the walk past it.
 */
export function hideFromHydration(host: Element, signal: AbortSignal): void {
  class Bypass extends Comment {
    override get nextSibling(): ChildNode | null {
      return super.nextSibling === host ? host.nextSibling : super.nextSibling;
    }
  }
  const bypass = new Bypass();
  watchPage(() => {
    if (!host.isConnected) detach(bypass);
    else if (host.previousSibling !== bypass) host.before(bypass);
  }, signal);
  signal.addEventListener('abort', () => detach(bypass));
}
