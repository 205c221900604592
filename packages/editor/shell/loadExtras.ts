import { toastError } from '@popsmith/ui/toast';
import type { Store } from '../state/Store';
import { loadOnDemand } from './lazily';

const NAMES_AN_EXTRA =
  /"(MULTIPLE_INPUT_SIZE|ICON_SELECT|VIEW_SWITCHER|autoContrast|floatingPanelModel|focusableElements)"/;

/** What an author's extension will name is not known before it runs. */
const needsExtras = ({ state, config }: Store): boolean =>
  !!config.extendPane ||
  Object.values(state.catalog.components).some(({ editorUrl, builtIn }) => editorUrl && !builtIn) ||
  NAMES_AN_EXTRA.test(JSON.stringify(state.manifests));

async function loadIfNeeded(store: Store): Promise<void> {
  if (store.extras || !needsExtras(store)) return;
  store.extras = (await loadOnDemand()).extras;
  // The pane registers its controls afresh for each catalog.
  store.setResources({ catalog: { ...store.state.catalog } });
}

/** Fetches what few manifests ask for, now or when a hot reload brings one that does. The editor opens without it too. */
export function loadExtras(store: Store, signal: AbortSignal): Promise<void> {
  let { manifests } = store.state;
  store.subscribe(() => {
    if (manifests === store.state.manifests) return;
    manifests = store.state.manifests;
    loadIfNeeded(store).catch(toastError);
  }, signal);
  return loadIfNeeded(store).catch(toastError);
}
