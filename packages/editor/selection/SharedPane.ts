import type { WidgetNode } from '@claspo/common/document/types';
import { own } from '@claspo/common/utils/objects';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { css, html, nothing, type CSSResultGroup } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ChevronDown } from 'lucide';
import { PaneElement } from '../pane/PaneElement';
import { tabsOf } from '../pane/paneModels';
import { registryOf } from '../pane/runtime/Registry';
import { renderItems } from '../pane/runtime/renderItems';
import { componentLabel, localize } from '../state/labels';
import { isLocked } from '../state/locks';
import { selectedPlaces } from '../state/selected';
import type { EditorState } from '../state/types';
import { sharedControls, type SharedControl } from './sharedControls';
import { sharedScope } from './sharedScope';

/** The pane for several selected nodes. */
class SharedPane extends PaneElement {
  static override styles: CSSResultGroup = [
    PaneElement.styles,
    css`
      h2 {
        font-size: 14px;
      }
    `,
  ];

  protected readonly kind = undefined;

  protected override watch(state: EditorState): unknown[] {
    const ids = selectedPlaces(state).map(({ node }) => node.id);
    return [ids.join(), state.environment, state.language, state.manifests];
  }

  protected override render(): unknown {
    const { manifests } = this.state;
    const nodes = selectedPlaces(this.state).map(({ node }) => node);
    const kinds = [...new Set(nodes.map(({ name }) => componentLabel(name, manifests)))];
    return html`<div class="items pane">
      <div>
        <h2>${t('{count} component|{count} components', { count: nodes.length })}</h2>
        <p class="hint">${kinds.join(', ')}</p>
      </div>
      ${
        this.isTranslating
          ? html`<p class="notice">${t('Select one component to translate it.')}</p>`
          : keyed(this.watch(this.state).slice(0, 2).join(), this.#controls(nodes))
      }
    </div>`;
  }

  #controls(selected: WidgetNode[]): unknown {
    const { store } = this;
    const { manifests, environment } = this.state;
    const nodes = selected.filter((node) => !isLocked(node, 'edit') && own(manifests, node.name));
    const ids = nodes.map(({ id }) => id);
    const { additions } = registryOf(store);
    const panes = nodes
      .flatMap(({ name }) => own(manifests, name) ?? [])
      .map((manifest) => tabsOf(manifest, environment, additions));
    const hasFixedSize = nodes.some((node) => isLocked(node, 'resize'));
    const areAlike = new Set(nodes.map(({ name }) => name)).size === 1;
    const controls = sharedControls(panes, areAlike).filter(
      ({ models }) => !hasFixedSize || models[0]?.name !== 'SIZE',
    );

    const control = ({ models }: SharedControl): unknown =>
      renderItems(models.slice(0, 1), sharedScope(store, ids, models));
    const section = (label: string | undefined): unknown => {
      const inside = controls.filter(({ section }) => section === label).map(control);
      return label === undefined
        ? inside
        : html`<details class="section" open>
            <summary>${localize(label)}${icon(ChevronDown, 14)}</summary>
            <div class="items">${inside}</div>
          </details>`;
    };
    return html`
      <p class="notice">
        ${controls.length ? t('A change here goes to all of them.') : t('These have no styles in common.')}
        ${nodes.length < selected.length ? t('Locked and missing components stay as they are.') : nothing}
      </p>
      ${[...new Set(controls.map((shared) => shared.section))].map(section)}
    `;
  }
}

define('ps-shared-pane', SharedPane);
