import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { html, nothing } from 'lit';
import { accessoriesOf, type Accessory } from '../state/accessories';
import type { Store } from '../state/Store';

/** What the widget has besides its nodes, for below the layers. */
export function accessoryList(store: Store): unknown {
  const { widget, selectedAccessory } = store.state;
  const row = (accessory: Accessory): unknown =>
    html`<button
      class="quiet"
      aria-pressed=${accessory.name === selectedAccessory}
      @click=${() => store.selectAccessory(accessory.name)}
    >
      ${icon(accessory.icon, 15)}${accessory.label()}
      ${accessory.isOn(widget) ? nothing : html`<span class="muted">${t('Switched off')}</span>`}
    </button>`;
  const rows = accessoriesOf(widget).map(row);
  return rows.length ? html`<div class="accessories">${rows}</div>` : nothing;
}
