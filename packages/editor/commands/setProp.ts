import { parsePath, type PathLike } from '@claspo/common/document/propPath';
import type { WidgetNode } from '@claspo/common/document/types';
import { setTranslation } from '@claspo/common/i18n/changeTranslations';
import { isRecord, own } from '@claspo/common/utils/objects';
import { fieldPath } from '../state/fields';
import { isLocked } from '../state/locks';
import { placeOf } from '../state/nodeIndex';
import type { Command } from '../state/types';
import { followOptions, followPath, followRows } from './followField';
import { locate, snapshot } from './locate';
import { writeProp } from './writeProp';

/** A text that the marketer wrote is theirs, even where it reads as the preset does in another language. */
function forgetPresetText(node: WidgetNode, path: string): void {
  if (!isRecord(node.i18n)) return;
  const tables = Object.values(node.i18n).filter(isRecord);
  for (const texts of tables) Reflect.deleteProperty(texts, path);
  if (tables.every((texts) => !Object.keys(texts).length)) delete node.i18n;
}

/**
 * Makes the node's resolved props hold `value` at `path`; undefined leaves nothing there. In a language other
 * than the widget's own only texts are taken, as translations.
 */
export const setProp = (nodeId: string, path: PathLike, value: unknown, language?: string): Command => ({
  name: 'setProp',
  apply(draft, manifests) {
    const before = placeOf(snapshot(draft), nodeId);
    const node = locate(draft, nodeId)?.node;
    if (!before || !node || isLocked(before.node, 'edit')) return;
    if (language && language !== draft.language) {
      if (typeof value === 'string' || value == null)
        setTranslation(draft, { nodeId, path, language, text: value ?? undefined }, manifests);
      return;
    }

    forgetPresetText(node, parsePath(path).join());
    writeProp(node, own(manifests, node.name), path, value);
    const [from, to] = [before.node, snapshot(node)].map((version) =>
      fieldPath({ ...before, node: version }, manifests),
    );
    if (from && to) followPath(draft, manifests, from, to);
    if (from) followOptions(draft, manifests, before, node);
    followRows(draft, manifests, before, node);
  },
});
