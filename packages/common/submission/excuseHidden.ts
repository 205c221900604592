// The server cannot see the visitor's screen, and a window may be resized between two steps. So it asks nobody for
// the device: each view must be complete as it is on desktop, or as it is on mobile.
import { ENVIRONMENTS } from '../document/hiddenOn';
import type { Environment } from '../document/types';

export interface HideableAnswer {
  viewIndex: number;
  /** The devices on which the field is not shown. */
  hiddenOn: Environment[];
}

/** Of the answers that are missing, those that are hidden on the device which fits their view best. */
export function excuseHidden<Answer extends HideableAnswer>(missing: Answer[]): Answer[] {
  const viewIndexes = new Set(missing.map(({ viewIndex }) => viewIndex));
  return [...viewIndexes].flatMap((index) => {
    const [onDesktop = [], onMobile = []] = ENVIRONMENTS.map((device) =>
      missing.filter(({ viewIndex, hiddenOn }) => viewIndex === index && hiddenOn.includes(device)),
    );
    return onDesktop.length > onMobile.length ? onDesktop : onMobile;
  });
}
