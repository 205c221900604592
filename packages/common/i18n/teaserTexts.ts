import type { TeaserTexts } from '../display/types';
import { formOf } from './catalogs';
import type { LanguagePack } from './types';

/** All that a teaser says in one language. */
export const teaserTexts = ({ language, rtl, teaserText, messages }: LanguagePack): TeaserTexts => ({
  language,
  rtl,
  text: teaserText ?? formOf(messages.OPEN),
  dismiss: formOf(messages.CLOSE),
  failed: formOf(messages.LOAD_FAILED),
  retry: formOf(messages.RETRY),
});
