import { followRenames } from '@claspo/common/document/followRenames';
import { editorLanguage, loadEditorLanguage, t } from '@popsmith/ui/i18n/t';
import { removeLayers } from '@popsmith/ui/layer';
import { toast } from '@popsmith/ui/toast';
import { applyTheme } from './branding/applyTheme';
import { followFormerNames } from './commands/followFormerNames';
import type { EditorConfig, LoadedWidget } from './config';
import { Autosave } from './save/Autosave';
import { withoutIdentity } from './save/sameContent';
import { EditorShell } from './shell/EditorShell';
import { HotReload } from './shell/HotReload';
import { loadOnDemand } from './shell/lazily';
import { linkFontLibrary } from './shell/linkFontLibrary';
import { linkImageLibrary } from './shell/linkImageLibrary';
import { loadExtras } from './shell/loadExtras';
import { loadFailure } from './shell/loadFailure';
import { clone } from './state/clone';
import { notePublished } from './state/published';
import { fetchCatalog, followLanguages, loadResources } from './state/resources';
import { Store } from './state/Store';

export * from './claspoTypes';
export type * from './config';

export interface Editor {
  /** Resolves once every edit so far is stored, and rejects if that fails. */
  save(): Promise<void>;
  /** Takes the editor off the page. Edits that are not stored yet get one last save. */
  destroy(): void;
}

async function openStore(
  config: EditorConfig,
): Promise<{ store: Store; loaded: LoadedWidget; readOnlyReason?: string }> {
  const language = loadEditorLanguage(config.uiLanguage, config.uiStrings);
  const loading = language.then(() => config.load());
  // If this cannot be learnt, all that was saved may have been published.
  const loadingPublished = config.loadPublished?.().catch(() => loading);
  // If this cannot be learnt, the editor opens, and whoever stores the widget has the last word.
  const askingReadOnly = language.then(() => config.loadReadOnlyReason?.()).catch(() => undefined);
  const [loaded, catalog, published] = await Promise.all([loading, fetchCatalog(config), loadingPublished]);
  if (published) notePublished(config, published);
  if (!Array.isArray(loaded?.document?.views))
    throw new Error('load() must answer with a widget that has document.views');
  // The store freezes its widget, which the integrator's own object should be spared.
  const widget = clone(withoutIdentity(loaded));
  widget.document.shared ??= {};
  const resources = await loadResources(widget, catalog);
  followRenames(widget, resources.manifests);
  const store = new Store(config, widget, resources);
  if (loaded.id) store.widgetId = String(loaded.id);
  return { store, loaded, readOnlyReason: await askingReadOnly };
}

async function showReadOnly(store: Store, reason: string, aborter: AbortController): Promise<Editor> {
  followLanguages(store, aborter.signal);
  const { ReadOnlyShell } = await loadOnDemand();
  const shell = Object.assign(new ReadOnlyShell(), { store, reason, lang: editorLanguage() });
  store.config.container.replaceChildren(shell);
  await shell.updateComplete;
  return {
    save: async () => {},
    destroy() {
      shell.remove();
      aborter.abort();
    },
  };
}

/** Fills `config.container` with the editor. If the widget or the components cannot be loaded, it says so there and rejects. */
export async function init(config: EditorConfig): Promise<Editor> {
  const { container } = config;
  if (!container && 'containerElement' in config)
    throw new Error('init() got a config in Claspo’s shape: pass it through readEditorConfig, and add load and save');
  if (!container) throw new Error('init() needs a container element');
  const { store, loaded, readOnlyReason } = await openStore(config).catch((error: unknown) => {
    container.replaceChildren(loadFailure(error, config));
    throw error;
  });

  const aborter = new AbortController();
  const { signal } = aborter;
  applyTheme(config.theme, signal);
  if (readOnlyReason) return showReadOnly(store, readOnlyReason, aborter);
  const autosave = new Autosave(store, loaded, signal);
  const hotReload = new HotReload(store, autosave, signal);
  followLanguages(store, signal);
  linkFontLibrary(config);
  linkImageLibrary(store, autosave, signal);
  await loadExtras(store, signal);
  if (autosave.restoreDraft()) toast(t('Your unsaved changes are back.'));
  // Those changes may be older than a rename.
  store.run(followFormerNames);
  const shell = Object.assign(new EditorShell(), { store, autosave, hotReload, lang: editorLanguage() });
  container.replaceChildren(shell);
  await shell.updateComplete;

  return {
    save: () => autosave.save(),
    destroy() {
      if (signal.aborted) return;
      shell.remove();
      removeLayers();
      aborter.abort();
      void autosave.saveQuietly();
    },
  };
}
