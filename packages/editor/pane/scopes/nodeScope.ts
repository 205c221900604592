import { getAtPath } from '@claspo/common/document/propPath';
import type { NodeProps } from '@claspo/common/document/types';
import { reorderTranslations } from '@claspo/common/i18n/changeTranslations';
import { t } from '@popsmith/ui/i18n/t';
import { toast } from '@popsmith/ui/toast';
import { batch } from '../../commands/batch';
import { setProp } from '../../commands/setProp';
import { placeOf } from '../../state/nodeIndex';
import { shownProps } from '../../state/shownProps';
import type { Command, EditorStore } from '../../state/types';
import { breaksStyles } from './breaksStyles';
import { effectivePath } from './effectivePath';
import { isSharedStyle, onMobileOnly } from './onMobileOnly';
import type { Scope, Write } from './Scope';

/** For each item of `after`, where it stood in `before`; nothing when items were only edited in place. */
export function movedIndexes(before: unknown, after: unknown): number[] | undefined {
  if (!Array.isArray(before) || !Array.isArray(after)) return undefined;
  if (before.length === after.length && after.filter((item, at) => item !== before[at]).length < 2) return undefined;
  const unmatched = new Set(before.keys());
  const indexes = after.map((item) => {
    const index = [...unmatched].find((candidate) => before[candidate] === item) ?? -1;
    unmatched.delete(index);
    return index;
  });
  // A list that was built afresh tells nothing of where its items went.
  return after.length && indexes.every((index) => index < 0) ? undefined : indexes;
}

/** A node's props, in the widget's own language. */
export function nodeScope(store: EditorStore, nodeId: string): Scope {
  const props = (): NodeProps => {
    const node = placeOf(store.state.widget, nodeId)?.node;
    return node ? shownProps(store.state, node) : {};
  };
  const locate = (path: readonly string[]): string[] => effectivePath(props(), store.state.environment, path);
  const read = (path: readonly string[]): unknown => getAtPath(props(), locate(path));

  const commandsFor = (path: string[], value: unknown): Command[] => {
    const indexes = movedIndexes(read(path), value);
    const follow: Command = {
      name: 'reorderTranslations',
      apply: (draft) => {
        if (indexes) reorderTranslations(draft, nodeId, path, indexes);
      },
    };
    const isTranslated = Object.values(store.state.widget.translations ?? {}).some((byNode) =>
      Object.keys(byNode[nodeId] ?? {}).some((translated) => translated.startsWith(`${path.join()},`)),
    );
    const writes: Write[] =
      store.state.environment === 'mobile' && isSharedStyle(path)
        ? onMobileOnly(props(), [path, value])
        : [[locate(path), value]];
    return [...writes.map(([at, written]) => setProp(nodeId, at, written)), ...(isTranslated ? [follow] : [])];
  };

  return {
    store,
    nodeId,
    prefix: [],
    isProps: true,
    read,
    write(writes, gesture) {
      if (writes.some(([path, value]) => breaksStyles(path, value))) {
        toast(t('Nothing was changed: this control would overwrite the element’s styles. It needs a propPath.'));
        return;
      }
      const commands = writes.flatMap(([path, value]) => commandsFor(path, value));
      store.run(batch('setProp', commands), { gesture });
    },
    subscribe: (listener, signal) => store.subscribe(listener, signal),
  };
}
