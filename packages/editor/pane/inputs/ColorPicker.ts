import { readOn } from '@claspo/common/contrast/Ground';
import type { JudgedText } from '@claspo/common/contrast/judgeTexts';
import { readThemedColor } from '@claspo/common/theme/readColor';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { textOf } from '@popsmith/ui/textOf';
import { html, LitElement, nothing, type PropertyDeclarations } from 'lit';
import { live } from 'lit/directives/live.js';
import { styleMap } from 'lit/directives/style-map.js';
import { formatColor, parseColor, toHex, type Rgba } from '@claspo/common/css/color';
import type { ThemeColor } from '../css/themeColors';
import { typed, valueOf } from './typed';

export interface ColorOptions {
  label: string;
  /** CSS, or empty while unset. */
  value: string;
  /** What applies while unset. */
  fallback?: string;
  /** Choosing one stores `var(--…)`, so the element keeps following the theme. */
  theme: ThemeColor[];
  /** The colours that the widget already uses. */
  used(): string[];
  /** For the colour of a text: what is behind it. Swatches that would be hard to read there are marked. */
  behind?: Pick<JudgedText, 'ground' | 'needed'>;
  onInput(css: string | undefined): void;
}

const PALETTE = [
  '#ffffff #f1f5f9 #fee2e2 #ffedd5 #fef9c3 #dcfce7 #dbeafe #f3e8ff',
  '#cbd5e1 #64748b #ef4444 #f97316 #facc15 #22c55e #3b82f6 #a855f7',
  '#000000 #1e293b #b91c1c #c2410c #a16207 #15803d #1d4ed8 #7e22ce',
].flatMap((shades) => shades.split(' '));

/** Names, `hsl()` and the rest are the browser's to read. */
export function readColor(css: string): Rgba | undefined {
  const known = parseColor(css);
  if (known || !css || !CSS.supports('color', css)) return known;
  const context = document.createElement('canvas').getContext('2d');
  if (context) context.fillStyle = css;
  return parseColor(textOf(context?.fillStyle));
}

const POPOVER_HEIGHT = 430;
const POPOVER_WIDTH = 260;
const GAP = 6;

/** Below the field, else above it, else to its left. */
function insetBeside({ top, bottom, left, right }: DOMRect): string {
  const { clientWidth, clientHeight } = document.documentElement;
  if (clientHeight - bottom > POPOVER_HEIGHT) return `${bottom + GAP}px ${clientWidth - right}px auto auto`;
  if (top > POPOVER_HEIGHT) return `auto ${clientWidth - right}px ${clientHeight - top + GAP}px auto`;
  return `${Math.max(8, (clientHeight - POPOVER_HEIGHT) / 2)}px ${clientWidth - Math.max(left - GAP, POPOVER_WIDTH)}px auto auto`;
}

/** A colour of the theme that is see-through, and still follows the theme. */
const FADED = /^color-mix\(in srgb, (var\([\w-]+\)) ([\d.]+)%, transparent\)$/;

const fade = (variable: string, percent: number): string =>
  percent === 100 ? variable : `color-mix(in srgb, ${variable} ${percent}%, transparent)`;

const paint = (color: string): unknown => styleMap({ '--color': color || 'transparent' });

/** A swatch that opens theme colours, a palette, the system's picker and opacity, beside the colour as text. */
class ColorPicker extends LitElement {
  static override properties: PropertyDeclarations = { options: { attribute: false }, used: { state: true } };
  declare options: ColorOptions;
  /** Set while the popover is open, and fixed, so that swatches do not move under the pointer. */
  declare used?: string[];

  constructor() {
    super();
    // A popover closes itself on a click outside, but not on one in the canvas's frame, nor when Tab leaves it.
    this.addEventListener('focusout', () => setTimeout(() => this.#closeIfLeft()));
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): unknown {
    const { label, value, fallback = '', theme } = this.options;
    const themed = (css: string): ThemeColor | undefined => theme.find(({ name }) => css === `var(${name})`);
    const asText = (css: string): string => {
      const label = themed(css)?.label;
      if (label !== undefined) return label;
      const [, variable = '', percent] = FADED.exec(css) ?? [];
      if (themed(variable)) return `${asText(variable)} ${percent}%`;
      const color = parseColor(css);
      if (!color) return css;
      return color.alpha ? formatColor(color) : 'transparent';
    };
    const mixed = readThemedColor(value, Object.fromEntries(theme.map(({ name, color }) => [name, color])));
    const shown = themed(value)?.color ?? (mixed ? formatColor(mixed) : value || fallback);
    return html`
      <button
        class="swatch"
        aria-haspopup="dialog"
        aria-expanded=${!!this.used}
        aria-label=${t('Choose: {label}', { label })}
        style=${paint(shown)}
        .popoverTargetElement=${this.#popover}
      ></button>
      <input
        autocomplete="off"
        spellcheck="false"
        aria-label=${label}
        placeholder=${parseColor(fallback)?.alpha === 0 ? t('None') : asText(fallback) || t('Default')}
        .value=${typed(asText(value))}
        @input=${this.#type}
        @blur=${(event: Event) => ((event.target as Element).ariaInvalid = null)}
      />
      <div
        popover
        tabindex="-1"
        class="color-popover"
        role="dialog"
        aria-label=${t('Choose: {label}', { label })}
        @beforetoggle=${this.#toggle}
      >
        ${this.used ? this.#renderChoices(this.used, readColor(shown)) : nothing}
      </div>
    `;
  }

  protected override firstUpdated(): void {
    this.requestUpdate();
  }

  get #popover(): HTMLElement | null {
    return this.querySelector('[popover]');
  }

  #renderChoices(used: string[], color: Rgba = { red: 0, green: 0, blue: 0, alpha: 1 }): unknown {
    const { value, theme, behind, onInput } = this.options;
    const variable = FADED.exec(value)?.[1] ?? value;
    const isThemed = theme.some(({ name }) => variable === `var(${name})`);
    const setOpacity = (event: Event): void => {
      const percent = Number(valueOf(event));
      onInput(isThemed ? fade(variable, percent) : formatColor({ ...color, alpha: percent / 100 }));
    };
    const isFaint = (css: string): boolean => {
      const read = behind && parseColor(css);
      return !!read && readOn(read, behind.ground, behind.needed).verdict === 'poor';
    };
    const current = parseColor(value) ? formatColor(color) : variable;
    const swatch = (css: string, name = css, shown = css): unknown =>
      html`<button
        class="swatch ${isFaint(shown) ? 'faint' : ''}"
        title=${isFaint(shown) ? t('{name}: hard to read here', { name }) : name}
        aria-label=${name}
        aria-pressed=${css === current}
        style=${paint(shown)}
        @click=${() => onInput(css)}
      ></button>`;
    const swatches = (title: string, buttons: unknown[]): unknown =>
      buttons.length
        ? html`<div class="field" role="group" aria-label=${title}>
            <span class="hint">${title}</span>
            <div class="swatches">${buttons}</div>
          </div>`
        : nothing;
    const pick = (event: Event): void =>
      onInput(formatColor({ ...(parseColor(valueOf(event)) ?? color), alpha: color.alpha || 1 }));
    const percent = Math.round(color.alpha * 100);
    return html`
      ${swatches(
        t('Theme'),
        theme.map(({ name, label, color }) => swatch(`var(${name})`, label, color)),
      )}
      ${swatches(
        t('In this widget'),
        used.map((css) => swatch(css)),
      )}
      ${swatches(
        t('Palette'),
        PALETTE.map((css) => swatch(css)),
      )}
      ${behind ? html`<p class="hint">${t('Crossed colours are hard to read here.')}</p>` : nothing}
      <label class="prop"
        ><span class="label">${t('Any colour')}</span><input type="color" .value=${live(toHex(color))} @input=${pick}
      /></label>
      <label class="prop">
        <span class="label">${t('Opacity')}</span>
        <span class="fields">
          <input type="range" aria-label=${t('Opacity')} .value=${live(String(percent))} @input=${setOpacity} />
          <span class="hint percent">${percent}%</span>
        </span>
      </label>
      <div class="fields">
        <button @click=${() => onInput('transparent')}>${t('Transparent')}</button>
        <button aria-disabled=${!value} @click=${() => onInput(undefined)}>${t('Reset')}</button>
      </div>
    `;
  }

  #type(event: Event): void {
    const field = event.target as HTMLInputElement;
    const text = field.value.trim();
    const css = /^([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(text) ? `#${text}` : text;
    field.ariaInvalid = css && !CSS.supports('color', css) ? 'true' : null;
    if (!field.ariaInvalid) this.options.onInput(css || undefined);
  }

  #closeIfLeft(): void {
    // `:focus-within` does not reach out of the top layer.
    const isInside = this.contains((this.getRootNode() as ShadowRoot).activeElement);
    if (this.used && this.isConnected && document.hasFocus() && !isInside) this.#popover?.hidePopover();
  }

  #toggle(event: ToggleEvent): void {
    const popover = this.#popover;
    this.used = event.newState === 'open' ? this.options.used() : undefined;
    if (this.used) {
      popover?.style.setProperty('inset', insetBeside(this.getBoundingClientRect()));
      return;
    }
    // Its content is about to go, and the focus would go with it.
    if (popover?.matches(':focus-within')) this.querySelector('button')?.focus();
  }
}

define('ps-color-picker', ColorPicker);
