import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ChevronRight, MousePointerClick } from 'lucide';
import { selection } from '../actions/nodeActions';
import '../pane/PropertyPane';
import { componentIcon } from '../sidebar/componentIcon';
import { selectedAccessory } from '../state/accessories';
import { COLUMN, COLUMNS } from '../state/columns';
import { componentLabel, viewLabel } from '../state/labels';
import { isLocked } from '../state/locks';
import type { Store } from '../state/Store';
import { lazily } from './lazily';
import './UnreadProps';

export type InspectorTab = 'properties' | 'theme' | 'display' | 'mail' | 'prizes';

function properties(store: Store): unknown {
  const { widget, manifests, catalog, viewId, environment, language } = store.state;
  const place = selection(store);
  if (store.state.alsoSelected) return lazily(html`<ps-shared-pane .store=${store}></ps-shared-pane>`);
  const accessory = selectedAccessory(store.state);
  if (accessory)
    return html`<div class="selected"><h2 class="row">${icon(accessory.icon, 18)}${accessory.label()}</h2></div>
      ${keyed(accessory.name, lazily(html`<ps-accessory-pane .store=${store}></ps-accessory-pane>`))}`;
  if (!place)
    return html`<div class="nothing-selected">
      ${icon(MousePointerClick, 28)}
      <h2>${t('Nothing is selected')}</h2>
      <p class="muted">${t('Click anything on the canvas to change it. Double-click a text to rewrite it.')}</p>
      <p class="muted">${t('Hold Shift and click to choose several.')}</p>
      <button @click=${() => store.select(viewId)}>${t('Edit this view’s background and size')}</button>
    </div>`;

  const { node, ancestors } = place;
  const [view = node] = ancestors;
  const labelOf = (shown: typeof node): string =>
    shown === view ? viewLabel(view, widget.document.views.indexOf(view)) : componentLabel(shown.name, manifests);
  const crumbs = ancestors.map(
    (ancestor) =>
      html`<button class="quiet" @click=${() => store.select(ancestor.id)}>${labelOf(ancestor)}</button
        >${icon(ChevronRight, 12)}`,
  );
  const isGame = manifests[node.name]?.componentType === 'GAME';
  const showsDifferences = environment === 'mobile' && language === widget.language && !isLocked(node, 'edit');
  return html`
    <div class="selected">
      ${crumbs.length ? html`<nav class="crumbs" aria-label=${t('Containers around it')}>${crumbs}</nav>` : nothing}
      <h2 class="row">
        ${keyed(node.name, componentIcon(catalog.components[node.name]?.iconUrl, 18))}<span class="truncate"
          >${labelOf(node)}</span
        >
      </h2>
    </div>
    ${node.name === COLUMNS || node.name === COLUMN ? lazily(html`<ps-column-presets .store=${store}></ps-column-presets>`) : nothing}
    ${isGame && store.config.prizes ? lazily(html`<ps-prize-pane compact .store=${store}></ps-prize-pane>`) : nothing}
    <ps-unread-props .store=${store}></ps-unread-props>
    <ps-property-pane .store=${store}></ps-property-pane>
    ${showsDifferences ? lazily(html`<ps-mobile-differences .store=${store}></ps-mobile-differences>`) : nothing}
  `;
}

/** The right column's content. */
export function inspector(store: Store, tab: InspectorTab): unknown {
  if (tab === 'theme') return lazily(html`<ps-theme-pane .store=${store}></ps-theme-pane>`);
  if (tab === 'display') return lazily(html`<ps-display-pane .store=${store}></ps-display-pane>`);
  if (tab === 'mail') return lazily(html`<ps-mail-pane .store=${store}></ps-mail-pane>`);
  if (tab === 'prizes') return lazily(html`<ps-prize-pane .store=${store}></ps-prize-pane>`);
  return properties(store);
}
