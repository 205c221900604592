import { fontIdsIn, stackOf } from '@claspo/common/fonts/families';
import { html, LitElement, nothing, type PropertyDeclarations } from 'lit';
import { live } from 'lit/directives/live.js';
import { styleMap } from 'lit/directives/style-map.js';
import { ALargeSmall } from 'lucide';
import { define } from '../define';
import { t } from '../i18n/t';
import { icon } from '../icon';
import { toastError } from '../toast';
import type { FontShelf } from './FontShelf';

interface FontChoice {
  label: string;
  value: string;
}

export interface FontSelectOptions {
  label: string;
  /** A CSS font stack, or empty. */
  value: string;
  /** The text of the entry that stands for no font. */
  unset: string;
  /** Entries after the fonts. */
  more?: FontChoice[];
  shelf?: FontShelf;
  /** Answers the words that the library shows each font in. */
  sample?(): string | undefined;
  onChange(value: string | undefined): void;
}

/** Fonts that visitors already have, so a widget fetches nothing. */
export const systemFonts = (): FontChoice[] => [
  { label: t('System'), value: 'system-ui, sans-serif' },
  { label: t('Neutral'), value: 'Inter, Roboto, "Helvetica Neue", Arial, sans-serif' },
  { label: t('Geometric'), value: 'Avenir, Montserrat, Corbel, "URW Gothic", sans-serif' },
  { label: t('Rounded'), value: 'ui-rounded, Quicksand, Comfortaa, "Arial Rounded MT Bold", Calibri, sans-serif' },
  { label: t('Condensed'), value: 'Bahnschrift, "DIN Alternate", "Arial Narrow", sans-serif-condensed, sans-serif' },
  { label: t('Classic serif'), value: 'Charter, Georgia, Cambria, serif' },
  { label: t('Elegant serif'), value: 'Didot, "Bodoni MT", "Noto Serif Display", Sylfaen, serif' },
  { label: t('Monospace'), value: 'ui-monospace, Menlo, Consolas, monospace' },
];

/** A menu of fonts, and a button that opens the library where each shows in its own face. */
class FontSelect extends LitElement {
  static override properties: PropertyDeclarations = { options: { attribute: false } };
  declare options: FontSelectOptions;
  #connection?: AbortController;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    Object.assign(this.style, { display: 'flex', flex: '1', gap: '4px', minWidth: '0' });
    this.#connection = new AbortController();
    this.options.shelf?.events.on('change', () => this.requestUpdate(), this.#connection.signal);
    void this.options.shelf?.load();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  async #browse(): Promise<void> {
    const { shelf, value, sample } = this.options;
    const font = await shelf?.browse?.(fontIdsIn(value)[0], sample?.()).catch(toastError);
    if (font) this.options.onChange(stackOf(font));
  }

  protected override render(): unknown {
    const { label, value, unset, more = [], shelf, onChange } = this.options;
    shelf?.showIn(window);
    const current = shelf?.find(value);
    const selected = current ? stackOf(current) : value;
    const web = (shelf?.fonts ?? []).map((font) => ({ label: font.name, value: stackOf(font) }));
    const isListed = !value || [...web, ...systemFonts(), ...more].some((choice) => choice.value === selected);
    const option = (choice: FontChoice): unknown =>
      html`<option value=${choice.value} .selected=${live(choice.value === selected)}>${choice.label}</option>`;
    const browse = t('Browse fonts: {label}', { label });
    return html`
      <select
        aria-label=${label}
        class=${value ? '' : 'muted'}
        style=${styleMap({ minWidth: '0', fontFamily: current && selected })}
        @change=${({ target }: Event) => onChange((target as HTMLSelectElement).value || undefined)}
      >
        ${option({ label: unset, value: '' })}
        ${isListed ? nothing : option({ label: fontIdsIn(value)[0] ?? value, value })}
        ${web.length ? html`<optgroup label=${t('Web fonts')}>${web.map(option)}</optgroup>` : nothing}
        <optgroup label=${t('On visitors’ devices')}>${[...systemFonts(), ...more].map(option)}</optgroup>
      </select>
      ${shelf?.browse ? html`<button type="button" class="icon" title=${browse} aria-label=${browse} @click=${this.#browse}>${icon(ALargeSmall, 17)}</button>` : nothing}
    `;
  }
}

define('ps-font-select', FontSelect);
