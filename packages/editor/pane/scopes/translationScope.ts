import { getTranslation, setTranslation } from '@claspo/common/i18n/changeTranslations';
import { SHARED } from '@claspo/common/i18n/textPaths';
import type { EditorStore } from '../../state/types';
import type { Scope } from './Scope';

/** The texts of a node, or of the widget as a whole, in the language being edited. It takes nothing but texts. */
export const translationScope = (store: EditorStore, nodeId: string | undefined): Scope => ({
  store,
  nodeId,
  prefix: [],
  read: (path) =>
    getTranslation(store.state.widget, { nodeId: nodeId ?? SHARED, path, language: store.state.language }),
  write(writes, gesture) {
    const { language } = store.state;
    store.run(
      {
        name: 'setTranslation',
        apply(draft, manifests) {
          for (const [path, text] of writes) {
            if (text === undefined || typeof text === 'string')
              setTranslation(draft, { nodeId: nodeId ?? SHARED, path, language, text }, manifests);
          }
        },
      },
      { gesture },
    );
  },
  subscribe: (listener, signal) => store.subscribe(listener, signal),
});
