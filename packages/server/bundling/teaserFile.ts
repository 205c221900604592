import type { Build } from '@claspo/common/build/types';
import type { Teaser } from '@claspo/common/display/types';
import type { Widget } from '@claspo/common/document/types';
import { buildLanguagePack } from '@claspo/common/i18n/buildLanguagePack';
import { teaserTexts } from '@claspo/common/i18n/teaserTexts';
import { offeredLanguages } from '@claspo/common/languages/tags';
import { MERGE_TAG } from '@claspo/common/markup/answers';
import { teaserDesign } from '@claspo/common/theme/teaserDesign';
import { partSource } from './partSource';
import { toSource } from './toSource';

/** A release's `teaser.js`: the teaser's code, look and texts, and nothing of the widget. The part `withTeaser` fetches it. */
export function teaserFile(widget: Widget, teaser: Teaser, build: Build): string {
  const withoutViews = { ...widget, document: { ...widget.document, views: [] } };
  const texts = offeredLanguages(widget).map((language) =>
    teaserTexts(buildLanguagePack(withoutViews, language, { manifests: {}, catalogs: build.catalogs })),
  );
  const design = teaserDesign(teaser, widget.document.shared);
  const fillText = texts.some(({ text }) => text.match(MERGE_TAG)) ? `,${partSource(build, 'teaser-values')}` : '';
  return `export default${partSource(build, 'teaser')}(${toSource(design)},${toSource(texts)}${fillText})`;
}
