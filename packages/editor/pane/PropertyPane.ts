import type { WidgetNode } from '@claspo/common/document/types';
import { controlsIn, type ResolvedItem } from '@claspo/common/manifest/resolveModel';
import { own } from '@claspo/common/utils/objects';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { tabs as tabList } from '@popsmith/ui/tabs';
import { html, nothing, type PropertyValues } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isLocked } from '../state/locks';
import { placeOf } from '../state/nodeIndex';
import type { EditorState } from '../state/types';
import { PaneElement } from './PaneElement';
import { tabsOf, type TabName } from './paneModels';
import { revealChannel } from './reveal';
import { pathOf } from './runtime/Control';
import { closeness } from './runtime/focusControl';
import { registryOf } from './runtime/Registry';
import { renderItems } from './runtime/renderItems';
import { nodeScope } from './scopes/nodeScope';
import type { Scope } from './scopes/Scope';
import { translationScope } from './scopes/translationScope';
import type { Tabs } from './sortIntoTabs';
import type { translationItems } from './translationModel';

/** The controls of the selected node. It renders when the selection changes; each control follows its own value. */
class PropertyPane extends PaneElement {
  protected readonly kind = 'properties';
  #tab: TabName = 'content';
  #tabChosenFor?: string;
  #scope?: { key: string; scope: Scope };
  #translation?: { items?: typeof translationItems; failure?: string };

  get #node(): WidgetNode | undefined {
    return placeOf(this.state.widget, this.state.selectedId)?.node;
  }

  get #tabs(): Tabs | undefined {
    const manifest = own(this.state.manifests, this.#node?.name ?? '');
    return manifest && tabsOf(manifest, this.state.environment, registryOf(this.store).additions);
  }

  protected override watch({ selectedId, environment, language, widget, manifests, catalog }: EditorState): unknown[] {
    const node = this.#node;
    const lock = node && isLocked(node, 'edit');
    return [selectedId, environment, language, widget.language, manifests, catalog, lock, this.isTranslating && node];
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#openForNewNode();
    super.willUpdate(changed);
  }

  /** Leads to the control that a manifest wants filled in first, as Publish leads to one with a problem. */
  #openForNewNode(): void {
    const { store } = this;
    const node = this.#node;
    if (!node || store.addedId !== node.id) return;
    store.addedId = undefined;
    const manifest = own(this.state.manifests, node.name);
    const controls = controlsIn(this.#tabs?.content ?? []);
    const [model] = [
      manifest?.showIntegrationFieldMappingPropertyPaneOnInsert && 'INTEGRATION_FIELD_MAPPING',
      manifest?.showComponentOptionsPropertyPaneOnInsert && 'COMPONENT_OPTIONS',
    ].flatMap((wanted) => controls.filter(({ name }) => name === wanted));
    if (!model) return;
    const path = pathOf(model, registryOf(store).controls.get(model.name)).join();
    revealChannel(store).problem = { nodeId: node.id, path, message: '' };
  }

  protected override prepareToShow(path: string[]): void {
    const { controls } = registryOf(this.store);
    const best = (items: ResolvedItem[] = []): number =>
      Math.max(0, ...controlsIn(items).map((model) => closeness(pathOf(model, controls.get(model.name)), path)));
    this.#tab = best(this.#tabs?.general) > best(this.#tabs?.content) ? 'general' : 'content';
    this.#tabChosenFor = this.#node?.id;
  }

  protected override render(): unknown {
    const node = this.#node;
    const tabs = this.#tabs;
    const notice = (text: string): unknown => html`<div class="items pane"><p class="notice">${text}</p></div>`;
    if (!node) return notice(t('Select something on the canvas to change it.'));
    if (isLocked(node, 'edit')) return notice(t('This element is locked and cannot be edited.'));
    if (!tabs) return notice(t('The component “{name}” is missing. Its settings are kept.', { name: node.name }));

    const registry = registryOf(this.store);
    const key = [node.id, this.state.language].join();
    if (this.#scope?.key !== key || this.#scope.scope.store !== this.store)
      this.#scope = { key, scope: (this.isTranslating ? translationScope : nodeScope)(this.store, node.id) };
    const { scope } = this.#scope;
    const show = (items: ResolvedItem[], tab?: string): unknown => keyed([key, tab].join(), renderItems(items, scope));

    if (this.isTranslating) {
      const items = this.#translation?.items?.(this.state, node, registry);
      if (!this.#translation) void this.#loadTranslation();
      if (!items) return notice(this.#translation?.failure ?? t('Loading…'));
      return items.length
        ? html`<div class="items pane">${show(items)}</div>`
        : notice(t('This element has no text to translate.'));
    }

    const hasTabs = tabs.general.length > 0;
    // A container says nothing, and its Content holds its visibility alone.
    const opensAtStyle =
      tabs.content.length === 1 &&
      tabs.content[0]?.type === 'SECTION' &&
      tabs.content[0].label === 'Visibility' &&
      this.#tabChosenFor !== node.id;
    const preferred = opensAtStyle ? 'general' : this.#tab;
    const tab = hasTabs ? preferred : 'content';
    const open = (name: TabName): void => {
      this.#tab = name;
      this.#tabChosenFor = node.id;
      this.requestUpdate();
    };
    const failures = registry.failures.filter(({ componentName = node.name }) => componentName === node.name);
    return html`
      ${hasTabs ? tabList({ content: t('Content'), general: t('Style') }, tab, open, 'panel') : nothing}
      <div
        class="items pane"
        id="panel"
        role=${hasTabs ? 'tabpanel' : nothing}
        aria-labelledby=${hasTabs ? `tab-${tab}` : nothing}
      >
        ${failures.map(({ message }) => html`<p class="notice danger">${t('An extension of this pane failed: {reason}', { reason: message })}</p>`)}
        ${show(tabs[tab], tab)}
      </div>
    `;
  }

  async #loadTranslation(): Promise<void> {
    this.#translation = {};
    try {
      this.#translation = { items: await this.store.loadTranslationItems?.() };
    } catch (error) {
      this.#translation = { failure: messageOf(error) };
    }
    this.requestUpdate();
  }
}

define('ps-property-pane', PropertyPane);
