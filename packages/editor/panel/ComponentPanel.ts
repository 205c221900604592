import type { WidgetNode } from '@claspo/common/document/types';
import { html, nothing, unsafeCSS, type PropertyDeclarations } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { Search } from 'lucide';
import { add } from '../actions/nodeActions';
import type { DragController } from '../drag/DragController';
import { t } from '../i18n/t';
import { createNode } from '../state/createNode';
import type { Store } from '../state/Store';
import type { EditorState } from '../state/types';
import { define } from '../ui/define';
import { icon } from '../ui/icon';
import { StoreElement } from '../ui/StoreElement';
import { componentIcon } from './componentIcon';
import glyphStyles from './glyph.css';
import styles from './panel.css';
import { panelGroups, type PanelItem } from './panelGroups';

/** What can be added: drag an item to its place, or press it. */
export class ComponentPanel extends StoreElement<Store> {
  static override properties: PropertyDeclarations = { drag: {}, query: { state: true } };
  static override styles = [StoreElement.styles, unsafeCSS(glyphStyles + styles)];

  declare drag: DragController;
  declare query?: string;

  protected override watch({ catalog }: EditorState): unknown[] {
    return [catalog];
  }

  protected override render(): unknown {
    const groups = panelGroups(this.store.config.componentsPanel ?? [], this.state, this.query);
    const search = (event: Event): string => (this.query = (event.target as HTMLInputElement).value);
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

  #item({ componentName, label, customIcon, modelOverrides }: PanelItem): unknown {
    const { iconUrl, thumbnailUrl } = this.state.catalog.components[componentName] ?? {};
    const create = (): WidgetNode => createNode({ ...modelOverrides, name: componentName }, this.state.manifests);
    const picture =
      thumbnailUrl && !customIcon
        ? html`<img class="thumbnail" alt="" draggable="false" loading="lazy" src=${thumbnailUrl} />`
        : keyed(customIcon ?? iconUrl, componentIcon(customIcon ?? iconUrl, 22));
    return html`<button
      title=${t('Drag onto the canvas, or press to add')}
      @pointerdown=${(event: PointerEvent) => this.drag.press(event, create(), { label })}
      @click=${() => add(this.store, { node: create() })}
    >
      ${picture}<span>${label}</span>
    </button>`;
  }
}

define('ps-component-panel', ComponentPanel);
