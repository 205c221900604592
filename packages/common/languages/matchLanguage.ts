import { tidyTag } from './aliases';

/** Old and informal codes, and the ways of naming Traditional Chinese, reduced to one spelling. */
const tidy = (tag: string): string => tidyTag(tag).replace(/^zh-(hant|hk|mo).*/, 'zh-tw');

const base = (tag: string): string | undefined => tidy(tag).split('-')[0];

/**
 * The offered tag, as it is spelt there, for the first wanted language that is offered: the same region, else the
 * plain language, else another region. Runs in visitor code.
 */
export const matchLanguage = (wanted: readonly string[], offered: readonly string[]): string | undefined =>
  wanted
    .map(
      (want) =>
        offered.find((tag) => tidy(tag) === tidy(want)) ??
        offered.find((tag) => tidy(tag) === base(want)) ??
        offered.find((tag) => base(tag) === base(want)),
    )
    .find(Boolean);
