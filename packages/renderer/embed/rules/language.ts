import { checkLanguage } from '@claspo/common/display/checks';
import type { PageCheck } from './types';

export const checkBrowserLanguage: PageCheck = (_, targeting) => checkLanguage(navigator, targeting, {});
