import { offeredLanguages } from '@claspo/common/languages/tags';
import { define } from '@popsmith/ui/define';
import { nameOf } from '@popsmith/ui/i18n/nameOf';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { iconButton } from '@popsmith/ui/iconButton';
import { css, html, nothing, unsafeCSS, type PropertyDeclarations } from 'lit';
import { ChartColumn, Eye, House, Monitor, RotateCcw, Smartphone } from 'lucide';
import '../canvas/PreviewStage';
import type { Store } from '../state/Store';
import { StoreElement } from '../state/StoreElement';
import type { EditorState } from '../state/types';
import type { VariantHost } from '../variants/types';
import { variantBarOf } from '../variants/variantBarOf';
import shellStyles from './shell.css';
import toolbarStyles from './toolbar.css';
import { VariantWatch } from './VariantWatch';

const PHONE_WIDTH = 700;

/** The editor's frame for someone who may not edit: the preview, and why there is no more. */
export class ReadOnlyShell extends StoreElement<Store> {
  static override properties: PropertyDeclarations = { run: { state: true } };
  static override styles = [
    StoreElement.styles,
    unsafeCSS(toolbarStyles + shellStyles),
    css`
      h1 {
        padding-inline: 8px;
        font-size: 14px;
      }

      select {
        width: auto;
      }

      .banner {
        flex-wrap: nowrap;
      }
    `,
  ];

  declare reason: string;
  declare run?: number;
  #variantHost?: VariantHost;

  override connectedCallback(): void {
    // The preview is not scaled, so a phone would squeeze the desktop's layout into one that no visitor sees.
    if (innerWidth < PHONE_WIDTH) this.store.setEnvironment('mobile');
    super.connectedCallback();
    const { store, signal } = this;
    const place = store.config.variants;
    if (place) this.#variantHost = { store, variants: new VariantWatch(place, () => this.requestUpdate(), signal) };
  }

  protected override watch({ environment, language }: EditorState): unknown[] {
    return [environment, language];
  }

  #languageSelect(): unknown {
    const languages = offeredLanguages(this.state.widget);
    if (languages.length < 2) return nothing;
    const choose = ({ target }: Event): void => this.store.setLanguage((target as HTMLSelectElement).value);
    return html`<select aria-label=${t('Language')} @change=${choose}>
      ${languages.map((tag) => html`<option value=${tag} ?selected=${tag === this.state.language}>${nameOf(tag)}</option>`)}
    </select>`;
  }

  protected override render(): unknown {
    const { store, run = 0 } = this;
    const { homeUrl, resultsUrl } = store.config;
    const { widget, environment } = this.state;
    return html`
      <header class="toolbar">
        <div class="row start">
          ${homeUrl ? html`<a class="button icon" href=${homeUrl} aria-label=${t('All widgets')} title=${t('All widgets')}>${icon(House, 17)}</a>` : nothing}
          <h1 class="truncate">${widget.name}</h1>
        </div>
        <div class="row">
          <div class="segmented" role="group" aria-label=${t('Device')}>
            ${iconButton(t('Desktop'), Monitor, () => store.setEnvironment('desktop'), { pressed: environment === 'desktop' })}
            ${iconButton(t('Mobile'), Smartphone, () => store.setEnvironment('mobile'), { pressed: environment === 'mobile' })}
          </div>
        </div>
        <div class="row end">
          ${this.#languageSelect()}
          ${resultsUrl ? html`<a class="button quiet" href=${resultsUrl}>${icon(ChartColumn)}${t('Leads')}</a>` : nothing}
        </div>
      </header>
      <div>
        ${variantBarOf(this.#variantHost)}
        <div class="banner notice">
          ${icon(Eye)}
          <p>${this.reason}</p>
        </div>
      </div>
      <section class="centre" aria-label=${t('Preview')}>
        <div class="strip">
          <p class="muted">${t('Try it as a visitor would. No lead is stored.')}</p>
          <button class="quiet" @click=${() => (this.run = run + 1)}>${icon(RotateCcw)}${t('Start again')}</button>
        </div>
        <ps-preview-stage .store=${store} .run=${run}></ps-preview-stage>
      </section>
    `;
  }
}

define('ps-read-only-editor', ReadOnlyShell);
