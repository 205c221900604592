import { checkDevice } from '@claspo/common/display/checks';
import type { PageCheck } from './types';

export const checkWindow: PageCheck = (_, targeting) =>
  checkDevice({ device: matchMedia(`(max-width:${targeting.width}px)`).matches ? 'mobile' : 'desktop' }, targeting, {});
