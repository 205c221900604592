import type { WidgetDocument } from '@claspo/common/document/types';
import { withMobileLists } from '@claspo/common/document/withMobileLists';
import { resolveTheme } from '@claspo/common/theme/resolveTheme';
import { own } from '@claspo/common/utils/objects';
import type { WidgetOptions } from '../widget/types';

/** Does for a draft what publishing does for a release, so that the renderer can take it. */
export const drawnDocument = (document: WidgetDocument, components: WidgetOptions['components']): WidgetDocument =>
  withMobileLists(resolveTheme(document), (name) => own(components, name)?.define?.manifest);
