import type { TeaserDesign, TeaserTexts } from '@claspo/common/display/types';
import { matchLanguage } from '@claspo/common/languages/matchLanguage';
import { floatTeaser } from './floatTeaser';
import type { FillTeaserText, StartTeaser } from './types';

/** A release's `teaser.js`. It picks the language as the widget will; the widget's own comes first. */
export const teaserInLanguages =
  (design: TeaserDesign, allTexts: [TeaserTexts, ...TeaserTexts[]], fillText?: FillTeaserText): StartTeaser =>
  (context) => {
    const wanted = [context.embed.script.dataset.language ?? '', document.documentElement.lang, ...navigator.languages];
    const chosen = matchLanguage(
      wanted.filter(Boolean),
      allTexts.map(({ language }) => language),
    );
    const texts = allTexts.find(({ language }) => language === chosen) ?? allTexts[0];
    return floatTeaser(design, texts, context, (label) => fillText?.(label, context));
  };
