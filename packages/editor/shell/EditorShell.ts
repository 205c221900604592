import { define } from '@popsmith/ui/define';
import { commitTyping } from '@popsmith/ui/focus';
import { nameOf } from '@popsmith/ui/i18n/nameOf';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { iconButton } from '@popsmith/ui/iconButton';
import { messageOf } from '@popsmith/ui/messageOf';
import { tabs } from '@popsmith/ui/tabs';
import { toast, toastError } from '@popsmith/ui/toast';
import { html, nothing, unsafeCSS, type PropertyDeclarations } from 'lit';
import { Keyboard, RotateCcw } from 'lucide';
import { isTranslating } from '../actions/guards';
import { selection } from '../actions/nodeActions';
import { historyKeys, type Keymap } from '../actions/shortcuts';
import '../canvas/CanvasStage';
import { DragController } from '../drag/DragController';
import { allowTouchDrags } from '../drag/trackPointer';
import type { Autosave } from '../save/Autosave';
import { saveBanner } from '../save/saveViews';
import '../sidebar/ComponentPanel';
import glyphStyles from '../sidebar/glyph.css';
import '../sidebar/LayersTree';
import type { Store } from '../state/Store';
import { StoreElement } from '../state/StoreElement';
import type { EditorState } from '../state/types';
import type { VariantHost } from '../variants/types';
import type { HotReload } from './HotReload';
import { inspector, type InspectorTab } from './inspector';
import inspectorStyles from './inspector.css';
import { lazily, loadOnDemand } from './lazily';
import { listenForKeys } from './listenForKeys';
import styles from './shell.css';
import { toolbar } from './toolbar';
import toolbarStyles from './toolbar.css';
import { variantBar } from './variantBar';
import { VariantWatch } from './VariantWatch';
import './ViewTabs';

/** The editor's frame: toolbar, the two columns, and the canvas between them. */
export class EditorShell extends StoreElement<Store> {
  static override properties: PropertyDeclarations = {
    leftTab: { state: true },
    rightTab: { state: true },
    previewing: { state: true },
    previewRun: { state: true },
    publishing: { state: true },
  };
  static override styles = [StoreElement.styles, unsafeCSS(glyphStyles + toolbarStyles + inspectorStyles + styles)];

  declare autosave: Autosave;
  declare hotReload: HotReload;
  declare leftTab: 'components' | 'layers';
  declare rightTab: InspectorTab;
  declare previewing: boolean;
  declare previewRun: number;
  declare publishing: boolean;
  variantHost?: VariantHost;
  #drag?: DragController;
  #keys: Keymap = {};

  constructor() {
    super();
    this.leftTab = 'components';
    this.rightTab = 'properties';
    this.previewing = false;
    this.previewRun = 0;
    this.publishing = false;
  }

  /** All that the toolbar and the inspector's heading show. Typing changes none of it. */
  protected override watch(state: EditorState): unknown[] {
    const { widget, selectedId, viewId, environment, language, catalog } = state;
    const { canUndo, canRedo } = this.store.history;
    const around = selection(this.store)?.ancestors.map(({ id }) => id);
    const views = widget.document.views.map(({ id, label }) => [id, label]);
    const shown = [widget.name, widget.language, selectedId, viewId, environment, language, canUndo, canRedo];
    return [catalog, state.alsoSelected, state.selectedAccessory, JSON.stringify([shown, around, views])];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { store, signal } = this;
    this.#drag ??= new DragController(store);
    store.openFieldsDialog = async (scope, dialog) => (await loadOnDemand()).fieldsDialog(scope, dialog);
    store.loadChoiceForms = loadOnDemand;
    store.loadTranslationItems = async () => (await loadOnDemand()).translationItems;
    const save = (): void => {
      commitTyping();
      void this.autosave.saveQuietly();
    };
    this.#keys = { ...historyKeys(store), 'Mod+S': save };
    // Capturing, so that it runs before autosave puts the draft away.
    addEventListener('beforeunload', commitTyping, { capture: true, signal });
    allowTouchDrags(this, signal);
    listenForKeys(this, this.#keys, signal);
    this.autosave.events.on('change', () => this.requestUpdate(), signal);
    this.hotReload.events.on('change', () => this.requestUpdate(), signal);
    this.addEventListener('focusout', () => store.endGesture(), { signal });

    this.#watchVariants();

    const chosen = (): string | undefined => store.state.selectedId ?? store.state.selectedAccessory;
    let last = chosen();
    store.subscribe(() => {
      if (last === chosen()) return;
      last = chosen();
      if (last) this.rightTab = 'properties';
    }, signal);
  }

  #watchVariants(): void {
    const { store, autosave, signal } = this;
    if (!store.config.variants) return;
    const variants = new VariantWatch(store.config.variants, () => this.requestUpdate(), signal);
    const editing = { autosave, showPane: this.#showPane, whilePublishing: this.#whilePublishing };
    this.variantHost = { store, variants, editing };
  }

  #showPane = (pane: InspectorTab): void => {
    this.rightTab = pane;
    this.previewing = false;
  };

  #whilePublishing = async (work: () => Promise<void>): Promise<void> => {
    if (this.publishing) return;
    this.publishing = true;
    try {
      await work();
    } finally {
      this.publishing = false;
      void this.variantHost?.variants.reloadQuietly();
    }
  };

  async publish(): Promise<void> {
    await this.#whilePublishing(async () => {
      await this.autosave.save();
      const { publish } = await loadOnDemand();
      await publish(this.store, this.#showPane);
    }).catch((error: unknown) => toast(t('Not published. {reason}', { reason: messageOf(error) }), 'error'));
  }

  protected override render(): unknown {
    const { store, previewing, leftTab, rightTab } = this;
    const drag = this.#drag;
    const leftTabs = { components: t('Components'), layers: t('Layers') };
    const rightTabs = {
      properties: t('Element'),
      theme: t('Theme'),
      display: t('Display'),
      mail: t('Mail'),
      ...(store.config.prizes && { prizes: t('Prizes') }),
    };
    return html`
      <header class="toolbar">${toolbar(this)}</header>
      <div>${variantBar(this.variantHost)}${saveBanner(this.autosave)}${this.#buildErrors()}</div>
      <div class="columns" ?hidden=${previewing}>
        <aside class="left" aria-label=${t('Components and layers')}>
          ${tabs(leftTabs, leftTab, (tab) => (this.leftTab = tab), 'left-panel')}
          <div id="left-panel" role="tabpanel" aria-labelledby="tab-${leftTab}">
            <ps-component-panel .store=${store} .drag=${drag} ?hidden=${leftTab !== 'components'}></ps-component-panel>
            ${leftTab === 'layers' ? html`<ps-layers-tree .store=${store} .drag=${drag}></ps-layers-tree>` : nothing}
          </div>
        </aside>
        <section class="centre" aria-label=${t('Widget')}>
          <div class="strip">
            <ps-view-tabs .store=${store} .drag=${drag}></ps-view-tabs>
            ${isTranslating(this.state) ? html`<p class="translating">${t('Translating into {language}', { language: nameOf(this.state.language) })}</p>` : nothing}
            ${iconButton(t('Keyboard shortcuts'), Keyboard, () => loadOnDemand().then(({ showShortcuts }) => showShortcuts(), toastError))}
          </div>
          <ps-canvas-stage .store=${store} .drag=${drag} .keys=${this.#keys}></ps-canvas-stage>
        </section>
        <aside class="right" aria-label=${t('Settings')}>
          ${tabs(rightTabs, rightTab, (tab) => (this.rightTab = tab), 'right-panel')}
          <div id="right-panel" role="tabpanel" aria-labelledby="tab-${rightTab}">${inspector(store, rightTab)}</div>
        </aside>
      </div>
      ${previewing ? this.#preview() : nothing}
    `;
  }

  #preview(): unknown {
    return html`<section class="centre" aria-label=${t('Preview')}>
      <div class="strip">
        <p class="muted">${t('Try it as a visitor would. No lead is stored.')}</p>
        <div class="row">
          <button class="quiet" @click=${() => this.previewRun++}>${icon(RotateCcw)}${t('Start again')}</button>
          <button @click=${() => (this.previewing = false)}>${t('Back to editing')}</button>
        </div>
      </div>
      ${lazily(html`<ps-preview-stage .store=${this.store} .run=${this.previewRun}></ps-preview-stage>`)}
    </section>`;
  }

  #buildErrors(): unknown {
    const { errors } = this.hotReload;
    if (!errors.length) return nothing;
    return html`<div class="build-errors notice danger" role="alert" tabindex="0">
      <h2>${t('The build failed. The canvas shows the last one that worked.')}</h2>
      ${errors.map(({ file, line, column, message }) => html`<pre><b>${[file, line, column].filter(Boolean).join(':')}</b>  ${message}</pre>`)}
    </div>`;
  }
}

define('ps-editor', EditorShell);
