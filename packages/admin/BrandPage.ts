import type { BrandKit } from '@claspo/common/api/brand';
import { pickFont } from '@popsmith/ui/brand/FontLibrary';
import '@popsmith/ui/brand/FontSelect';
import type { FontSelectOptions } from '@popsmith/ui/brand/FontSelect';
import { FontShelf } from '@popsmith/ui/brand/FontShelf';
import { serverBrand, serverFonts } from '@popsmith/ui/brand/serverBrand';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { pickImage } from '@popsmith/ui/images/pickImage';
import { serverImages } from '@popsmith/ui/images/serverImages';
import { toast } from '@popsmith/ui/toast';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { Images, X } from 'lucide';
import { brandStyles } from './brand/brandStyles';
import { colorFields, validColors } from './brand/colorFields';
import { sampleWidget } from './brand/sampleWidget';
import './home/Thumbnail';
import { action } from './shared/action';
import { adminStyles } from './shared/adminStyles';
import './shared/PageFrame';
import { cardHeader, iconButton } from './shared/parts';
import { Resource } from './shared/Resource';
import { canEdit } from './shared/session';

const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

/** What is saved of what was typed. */
function toKit({ colors: typed = {}, ...rest }: BrandKit): BrandKit {
  const colors = validColors(typed);
  return Object.keys(colors).length ? { colors, ...rest } : rest;
}

/** The colours, fonts, corners and logo that every widget is offered. */
export class BrandPage extends LitElement {
  static override properties = { edited: { state: true } };
  static override styles = [adminStyles, brandStyles];

  /** Set while there are changes that are not saved. Its colours are as they were typed. */
  declare edited?: BrandKit;
  #saved = new Resource(this, serverBrand.load);
  #shelf = FontShelf.of(serverFonts);

  #save = action(async () => {
    const faulty = this.renderRoot.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (faulty) return faulty.focus();
    const { edited } = this;
    await serverBrand.save(toKit(this.#kit));
    await this.#saved.reload();
    if (this.edited === edited) this.edited = undefined;
    toast(t('The brand kit is saved'));
  });

  #chooseLogo = action(async () => {
    const url = await pickImage(serverImages, this.#kit.logo?.url);
    if (url) this.#change({ logo: { ...this.#kit.logo, url } });
  });

  #warnOfLoss = (event: Event): void => {
    if (this.edited) event.preventDefault();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    document.title = `${t('Brand kit')} · Popsmith`;
    this.#shelf.browse = (currentId) => pickFont(this.#shelf, currentId);
    addEventListener('beforeunload', this.#warnOfLoss);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('beforeunload', this.#warnOfLoss);
  }

  get #kit(): BrandKit {
    return this.edited ?? this.#saved.value ?? {};
  }

  #change(changes: BrandKit): void {
    this.edited = { ...this.#kit, ...changes };
  }

  #font(label: string, key: 'headingFont' | 'textFont'): TemplateResult {
    const options: FontSelectOptions = {
      label,
      value: this.#kit[key] ?? '',
      unset: t('As the widget has it'),
      shelf: this.#shelf,
      onChange: (stack) => this.#change({ [key]: stack }),
    };
    return html`<div class="field">
      <span class="label">${label}</span><ps-font-select .options=${options}></ps-font-select>
    </div>`;
  }

  #corners(): TemplateResult {
    const { radius = '' } = this.#kit;
    const input = (event: Event): void => this.#change({ radius: valueOf(event) ? `${valueOf(event)}px` : undefined });
    const pixels = /^[\d.]+(px)?$/.test(radius) ? radius.replace('px', '') : '';
    return html`<label class="field">
      <span class="label">${t('Corners, in pixels')}</span>
      <input
        type="number"
        min="0"
        max="999"
        step="any"
        placeholder=${radius || t('As the widget has it')}
        .value=${pixels}
        @input=${input}
      />
    </label>`;
  }

  #logo(): TemplateResult {
    const { logo } = this.#kit;
    return html`<div class="inside stack">
      <div class="logo row wrap">
        ${logo ? html`<img src=${logo.url} alt=${logo.alt ?? ''} />` : nothing}
        <button type="button" @click=${this.#chooseLogo}>
          ${icon(Images)} ${logo ? t('Replace') : t('Choose a logo')}
        </button>
        ${
          logo
            ? iconButton(
                X,
                t('Remove the logo'),
                action(async () => this.#change({ logo: undefined })),
              )
            : nothing
        }
      </div>
      ${
        logo
          ? html`<label class="field">
              <span class="label">${t('Your name, for those who cannot see the logo')}</span>
              <input
                maxlength="200"
                .value=${logo.alt ?? ''}
                @input=${(event: Event) => this.#change({ logo: { ...logo, alt: valueOf(event) || undefined } })}
              />
            </label>`
          : nothing
      }
    </div>`;
  }

  #form(): TemplateResult {
    const { colors = {} } = this.#kit;
    const kit = toKit(this.#kit);
    const preview = html`<ps-thumbnail .load=${async () => sampleWidget(kit)}></ps-thumbnail>`;
    return html`<div class="columns">
      <form id="kit" @submit=${this.#save}>
        <fieldset class="stack" ?disabled=${!canEdit()}>
          <section class="card">
            ${cardHeader(t('Colours'), t('The accent is enough. Colours that you leave empty are chosen to go with it.'))}
            <div class="inside grid">
              ${colorFields(colors, (key, text) => this.#change({ colors: { ...colors, [key]: text } }))}
            </div>
          </section>
          <section class="card">
            ${cardHeader(t('Fonts and shape'), t('Visitors get only the letters that a widget needs, from this server.'))}
            <div class="inside grid wider">
              ${this.#font(t('Heading font'), 'headingFont')} ${this.#font(t('Text font'), 'textFont')}
              ${this.#corners()}
            </div>
          </section>
          <section class="card">
            ${cardHeader(t('Logo'), t('Templates that have a place for a logo show it there.'))} ${this.#logo()}
          </section>
        </fieldset>
      </form>
      <div class="preview card">${keyed(JSON.stringify(kit), preview)}</div>
    </div>`;
  }

  protected override render(): TemplateResult {
    return html`<ps-page-frame>
      <div class="stack">
        <div class="heading row wrap">
          <div>
            <h1>${t('Brand kit')}</h1>
            <p class="muted">
              ${t('New widgets start in your brand. In the others, one press in the Theme tab applies it.')}
            </p>
          </div>
          <button class="primary" form="kit" ?hidden=${!canEdit() || !this.#saved.value}>${t('Save')}</button>
        </div>
        ${this.#saved.render(() => this.#form())}
        <section class="card">
          ${cardHeader(t('Fonts'), t('Every widget can use these.'))}
          <div class="inside"><ps-font-library .shelf=${this.#shelf} .readOnly=${!canEdit()}></ps-font-library></div>
        </section>
      </div>
    </ps-page-frame>`;
  }
}

define('ps-brand-page', BrandPage);
