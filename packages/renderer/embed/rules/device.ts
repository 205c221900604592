import { checkDevice } from '@claspo/common/display/checks';
import type { PageCheck } from './types';

export const checkWindow: PageCheck = ({ mobileWidth }, targeting) =>
  checkDevice({ device: matchMedia(`(max-width:${mobileWidth}px)`).matches ? 'mobile' : 'desktop' }, targeting, {});
