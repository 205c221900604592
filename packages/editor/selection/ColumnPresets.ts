import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, nothing } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { isTranslating } from '../actions/guards';
import { areColumnsLocked, setColumns } from '../commands/setColumns';
import { inPercent, rowAround, sharesOf } from '../state/columns';
import type { Store } from '../state/Store';
import { StoreElement } from '../state/StoreElement';
import type { EditorState } from '../state/types';

const PRESETS = [
  [1, 1],
  [1, 2],
  [2, 1],
  [2, 3],
  [3, 2],
  [1, 1, 1],
  [1, 2, 1],
  [1, 1, 1, 1],
];

const styles = css`
  [role='group'] {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: 6px;
    padding: 6px 16px;
  }

  button {
    display: grid;
    grid-template-columns: 100%;
    gap: 3px;
    padding: 6px 6px 3px;
    font-size: 11px;

    &[aria-pressed='true'] {
      border-color: var(--ui-accent);
      background: var(--ui-accent-soft);
      color: var(--ui-accent-strong);
    }
  }

  .sketch {
    display: flex;
    gap: 2px;
    height: 16px;

    & > span {
      border-radius: 2px;
      background: currentColor;
      opacity: 0.35;
    }
  }
`;

const rounded = (shares: number[]): string => inPercent(shares).map(Math.round).join();

/** Ready-made shares for the selected row of columns, or for the row of the selected column. */
class ColumnPresets extends StoreElement<Store> {
  static override styles = [StoreElement.styles, styles];

  protected override watch(state: EditorState): unknown[] {
    return [rowAround(state, state.selectedId), state.language];
  }

  protected override render(): unknown {
    const { state, store } = this;
    const row = rowAround(state, state.selectedId);
    if (!row || isTranslating(state)) return nothing;
    const now = rounded(sharesOf(row, state.manifests));
    const choose = (shares: number[]): void => {
      store.run(setColumns(row.id, shares));
      // The selected column may be one that went.
      if (!store.state.selectedId) store.select(row.id);
    };
    const preset = (shares: number[]): unknown =>
      html`<button
        aria-pressed=${rounded(shares) === now}
        ?disabled=${areColumnsLocked(row, shares.length, state.manifests)}
        @click=${() => choose(shares)}
      >
        <span class="sketch">${shares.map((share) => html`<span style=${styleMap({ flex: share })}></span>`)}</span>
        ${shares.join(':')}
      </button>`;
    return html`<div role="group" aria-label=${t('Column widths')}>${PRESETS.map(preset)}</div>`;
  }
}

define('ps-column-presets', ColumnPresets);
