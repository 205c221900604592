import { getTranslation, setTranslation } from '@claspo/common/i18n/changeTranslations';
import { SHARED } from '@claspo/common/i18n/textPaths';
import { prizeLabelPath, prizeLabelsOf, toPrizeLabel } from '@claspo/common/prizes/labels';
import type { PoolPrize, PrizeLabel } from '@claspo/common/prizes/types';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { messageOf } from '@popsmith/ui/messageOf';
import { chanceBar, chanceBarStyles, dot } from '@popsmith/ui/prizes/chanceBar';
import { colorOf, formatPercent, toPercents } from '@popsmith/ui/prizes/chances';
import { editPrizes } from '@popsmith/ui/prizes/poolDialog';
import { lacksCode, supplyText } from '@popsmith/ui/prizes/supplyText';
import { toastError } from '@popsmith/ui/toast';
import { css, html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { Gift } from 'lucide';
import type { Store } from '../state/Store';
import { StoreElement } from '../state/StoreElement';
import type { EditorState } from '../state/types';

const styles = css`
  :host {
    padding: 14px 16px;
  }

  :host([compact]) {
    border-bottom: 1px solid var(--ui-line);
  }

  ul {
    display: grid;
    gap: 6px;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    & .truncate {
      flex: 1;
    }

    & .hint {
      flex: none;
    }

    & [data-supply='low'],
    & [data-supply='out'] {
      color: var(--ui-warning);
      font-weight: 600;
    }

    & b {
      min-width: 44px;
      font-variant-numeric: tabular-nums;
      font-weight: 600;
      text-align: end;
    }
  }
`;

/** The widget's pool at a glance, with the way to change it. While translating it has the labels' translations. */
class PrizePane extends StoreElement<Store> {
  static override properties: PropertyDeclarations = {
    compact: { type: Boolean },
    prizes: { state: true },
    failure: { state: true },
  };
  static override styles = [StoreElement.styles, chanceBarStyles, styles];

  /** Above the settings of a game. */
  declare compact: boolean;
  declare prizes?: PoolPrize[];
  declare failure?: string;

  protected override watch({ widget, language }: EditorState): unknown[] {
    return [language, widget.language, widget.translations, widget.prizeLabels];
  }

  protected override firstUpdated(): void {
    void this.#load();
  }

  async #load(): Promise<void> {
    try {
      const { prizes = [] } = (await this.store.config.prizes?.load()) ?? {};
      const labels = prizes.map(toPrizeLabel);
      if (JSON.stringify(labels) !== JSON.stringify(prizeLabelsOf(this.state.widget)))
        this.store.setPrizeLabels(labels);
      this.prizes = prizes;
      this.failure = undefined;
    } catch (error) {
      this.failure = messageOf(error);
    }
  }

  async #edit(): Promise<void> {
    const { prizes } = this.store.config;
    if (prizes) await editPrizes(prizes).catch(toastError);
    await this.#load();
  }

  #translation({ id, label }: PrizeLabel): TemplateResult {
    const address = { nodeId: SHARED, path: prizeLabelPath(id), language: this.state.language };
    const write = ({ target }: Event): void => {
      const change = { ...address, text: (target as HTMLInputElement).value };
      this.store.run(
        { name: 'translatePrize', apply: (draft, manifests) => setTranslation(draft, change, manifests) },
        { gesture: `${address.language} ${address.path}` },
      );
    };
    return html`<label class="field">
      <span class="label">${label}</span>
      <input
        lang=${address.language}
        dir="auto"
        .value=${live(getTranslation(this.state.widget, address) ?? '')}
        @input=${write}
      />
    </label>`;
  }

  #summary(prizes: PoolPrize[]): TemplateResult {
    const chances = toPercents(prizes.map(({ weight }) => weight));
    const parts = prizes.map((prize, index) => ({
      prize,
      percent: chances[index] ?? 0,
      color: colorOf(index, prize.noPrize),
    }));
    const count = prizes.filter(lacksCode).length;
    return html`
      ${chanceBar(parts)}
      <ul>
        ${parts.map(
          ({ prize, percent, color }) =>
            html`<li class="row">
              ${dot(color)}<span class="truncate">${prize.label}</span>
              ${prize.left === undefined ? nothing : html`<span class="hint" data-supply=${prize.supply}>${supplyText(prize)}</span>`}
              <b>${formatPercent(percent)}</b>
            </li>`,
        )}
      </ul>
      ${count ? html`<p class="notice warning">${t('{count} prize has no code.|{count} prizes have no code.', { count })}</p>` : nothing}
    `;
  }

  #tags(): TemplateResult {
    return html`<p class="hint">
      ${t('A Promo code shows the winner’s code. In a text or a mail, write {label} or {code}.', { label: '{{prize.label}}', code: '{{prize.code}}' })}
    </p>`;
  }

  protected override render(): unknown {
    const { prizes, failure, compact, state } = this;
    if (failure)
      return html`<div class="stack">
        <p class="notice danger" role="alert">${failure}</p>
        <button @click=${this.#load}>${t('Try again')}</button>
      </div>`;
    if (!prizes) return html`<p class="muted">${t('Loading…')}</p>`;
    if (prizes.length && state.language !== state.widget.language)
      return html`<div class="stack">
        <h3>${t('Prizes')}</h3>
        ${prizes.map((prize) => this.#translation(prize))}
      </div>`;
    const intro = compact
      ? t('The game has no prizes yet.')
      : t('Give each new address a prize: by chance in a game, or with a single prize, a coupon of its own.');
    return html`<div class="stack">
      <h3>${t('Prizes')}</h3>
      ${prizes.length ? this.#summary(prizes) : html`<p class=${compact ? 'notice warning' : 'muted'}>${intro}</p>`}
      <button class=${prizes.length ? '' : 'primary'} @click=${this.#edit}>
        ${icon(Gift)}${prizes.length ? t('Edit prizes') : t('Set up prizes')}
      </button>
      ${compact || !prizes.length ? nothing : this.#tags()}
    </div>`;
  }
}

define('ps-prize-pane', PrizePane);
