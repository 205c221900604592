import { setAtPath } from '@claspo/common/document/propPath';
import { setTranslation } from '@claspo/common/i18n/changeTranslations';
import { isMailPath } from '@claspo/common/i18n/mailPaths';
import type { TextRow } from '@claspo/common/i18n/WidgetTexts';
import { setProp } from '../commands/setProp';
import type { Command } from '../state/types';

/** Sets one cell of the table. In the widget's own language that changes the document. */
export const editText = ({ node, nodeId, path, kind }: TextRow, language: string, text: string): Command => ({
  name: 'editText',
  apply(draft, manifests) {
    if (language !== draft.language) setTranslation(draft, { nodeId, path, language, text }, manifests);
    else if (node) setProp(nodeId, path, kind === 'content' ? text : text || undefined).apply(draft, manifests);
    else
      setAtPath(
        path.startsWith('display,') || isMailPath(path) ? draft : draft.document.shared,
        path,
        text || undefined,
      );
  },
});
