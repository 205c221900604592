import { checkReferrer } from '@claspo/common/display/checks';
import type { PageCheck } from './types';

export const checkPageReferrer: PageCheck = (_, targeting) => checkReferrer(document, targeting, {});
