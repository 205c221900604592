import type { WidgetNode } from '@claspo/common/document/types';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { html, nothing, unsafeCSS, type PropertyDeclarations } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { Search } from 'lucide';
import { addNew } from '../actions/nodeActions';
import type { DragController } from '../drag/DragController';
import { createNode } from '../state/createNode';
import { assetsUrl } from '../state/resources';
import type { Store } from '../state/Store';
import { StoreElement } from '../state/StoreElement';
import type { EditorState } from '../state/types';
import { componentIcon } from './componentIcon';
import { entryIcon } from './entryIcon';
import glyphStyles from './glyph.css';
import styles from './panel.css';
import { panelGroups, type PanelItem } from './panelGroups';
import { templateOf } from './templateOf';

/** What can be added: drag an item to its place, or press it. */
class ComponentPanel extends StoreElement<Store> {
  static override properties: PropertyDeclarations = { drag: {}, query: { state: true } };
  static override styles = [StoreElement.styles, unsafeCSS(glyphStyles + styles)];

  declare drag: DragController;
  declare query?: string;

  protected override watch({ catalog }: EditorState): unknown[] {
    return [catalog];
  }

  protected override render(): unknown {
    const groups = panelGroups(this.store.config.componentsPanel ?? [], this.state, this.query);
    const search = (event: Event): void => {
      this.query = (event.target as HTMLInputElement).value;
    };
    return html`
      <div class="search">
        ${icon(Search, 15)}
        <input
          type="search"
          aria-label=${t('Search components')}
          placeholder=${t('Search components')}
          @input=${search}
        />
      </div>
      ${groups.map(
        ({ label, items }) => html`
          <details open>
            <summary><h2>${label}</h2></summary>
            <div class="items">${items.map((item) => this.#item(item))}</div>
          </details>
        `,
      )}
      <p class="muted" role="status">${groups.length ? nothing : t('No component matches your search.')}</p>
    `;
  }

  #item(item: PanelItem): unknown {
    const { componentName, label, fullWidthIcon } = item;
    const { config } = this.store;
    const customIcon = entryIcon(item, this.state.catalog, assetsUrl(config));
    const { iconUrl, thumbnailUrl } = this.state.catalog.components[componentName] ?? {};
    const create = (): WidgetNode =>
      createNode(templateOf(item, this.state.manifests, config.phoneCountries), this.state.manifests);
    const picture =
      thumbnailUrl && !customIcon
        ? html`<img class="thumbnail" alt="" draggable="false" loading="lazy" src=${thumbnailUrl} />`
        : keyed(customIcon ?? iconUrl, componentIcon(customIcon ?? iconUrl, 22));
    return html`<button
      class=${fullWidthIcon ? 'wide' : nothing}
      title=${t('Drag onto the canvas, or press to add')}
      @pointerdown=${(event: PointerEvent) => this.drag.press(event, create(), { label })}
      @click=${() => addNew(this.store, { node: create() })}
    >
      ${picture}<span>${label}</span>
    </button>`;
  }
}

define('ps-component-panel', ComponentPanel);
