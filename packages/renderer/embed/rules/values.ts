import { valueMatches } from '@claspo/common/display/pageValues';
import { readPageValue } from './readPageValue';
import type { PageCheck } from './types';

export const checkValues: PageCheck = ({ embed }, { values }) =>
  values?.some((rule) => !valueMatches(readPageValue(embed.page, rule.name), rule)) && 'value-not-matched';
