import type { WebFont } from '@claspo/common/api/brand';
import { stackOf } from '@claspo/common/fonts/families';
import { own } from '@claspo/common/utils/objects';
import { css, html, LitElement, nothing, type PropertyDeclarations } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { Trash2, Upload } from 'lucide';
import { baseStyles } from '../baseStyles';
import { define } from '../define';
import { confirmDialog, openDialog } from '../dialog';
import { t } from '../i18n/t';
import { icon } from '../icon';
import { messageOf } from '../messageOf';
import type { FontShelf } from './FontShelf';

const scriptNames = (): Record<string, string> => ({
  latin: t('Latin'),
  cyrillic: t('Cyrillic'),
  greek: t('Greek', { meaning: 'alphabet' }),
  vietnamese: t('Vietnamese', { meaning: 'alphabet' }),
  hebrew: t('Hebrew', { meaning: 'alphabet' }),
  arabic: t('Arabic', { meaning: 'alphabet' }),
});

function describe({ scripts, files, isUploaded }: WebFont): string {
  const alphabets = scripts.map((script) => own(scriptNames(), script) ?? script).join(', ');
  if (!isUploaded) return alphabets;
  const styles = files.map(
    ({ weights, isItalic }) => [...new Set(weights)].join('–') + (isItalic ? ` ${t('Italic')}` : ''),
  );
  return [t('Weights: {list}', { list: styles.join(', ') }), alphabets].filter(Boolean).join(' · ');
}

/** Every font in its own face, with upload and deletion where the provider has them. */
class FontLibrary extends LitElement {
  static override properties: PropertyDeclarations = {
    currentId: {},
    isUploading: { state: true },
    errors: { state: true },
  };
  static override styles = [
    baseStyles,
    css`
      ul {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(210px, 100%), 1fr));
        gap: 10px;
        margin: 0;
        padding: 0;
        list-style: none;
      }

      li {
        position: relative;
        display: grid;
        min-width: 0;
      }

      .font {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 2px;
        align-content: start;
        padding: 12px 14px;
        border: 1px solid var(--ui-line);
        border-radius: 10px;
        font-weight: 400;
        text-align: start;
        white-space: normal;

        &[aria-pressed='true'] {
          border-color: var(--ui-accent);
          background: var(--ui-accent-soft);
          box-shadow: 0 0 0 1px var(--ui-accent);
        }
      }

      .name {
        padding-inline-end: 22px;
        font-size: 21px;
        font-weight: 700;
        line-height: 32px;
      }

      .sample {
        margin-bottom: 4px;
        font-size: 15px;
        line-height: 22px;
      }

      .remove {
        position: absolute;
        top: 6px;
        inset-inline-end: 6px;
      }

      .adding {
        flex-wrap: wrap;
        gap: 6px 12px;

        & .hint {
          flex: 1 1 260px;
        }
      }

      .button:has(:focus-visible) {
        outline: 2px solid var(--ui-accent);
        outline-offset: 2px;
      }
    `,
  ];

  declare shelf: FontShelf;
  declare currentId?: string;
  /** Shown in each font. */
  declare sample?: string;
  /** Without it the fonts are only listed. */
  declare choose?: (font: WebFont) => void;
  declare readOnly?: boolean;
  declare isUploading?: boolean;
  declare errors?: string[];
  #connection?: AbortController;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    this.shelf.events.on('change', () => this.requestUpdate(), this.#connection.signal);
    void (this.shelf.error ? this.shelf.reload() : this.shelf.load());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  async #upload(field: HTMLInputElement): Promise<void> {
    const files = [...(field.files ?? [])];
    const errors: string[] = [];
    let added: WebFont | undefined;
    field.value = '';
    Object.assign(this, { isUploading: true, errors: [] });
    for (const file of files) {
      try {
        added = await this.shelf.provider.upload?.(file);
      } catch (error) {
        errors.push(`${file.name}: ${messageOf(error)}`);
      }
    }
    await this.shelf.reload();
    Object.assign(this, { isUploading: false, errors });
    // Whoever uploads a font while choosing one means that one.
    if (added && !errors.length) this.choose?.(added);
  }

  async #remove(font: WebFont): Promise<void> {
    const title = t('Delete {name}?', { name: font.name });
    const message = t(
      'Published widgets keep their letters. A font that a draft or the brand kit uses is not deleted.',
    );
    if (!(await confirmDialog({ title, message, confirmLabel: t('Delete'), danger: true }))) return;
    try {
      await this.shelf.provider.remove?.(font);
      this.errors = [];
    } catch (error) {
      this.errors = [messageOf(error)];
    }
    await this.shelf.reload();
  }

  #tile(font: WebFont): unknown {
    const face = styleMap({ fontFamily: stackOf(font) });
    const content = html`
      <span class="name truncate" style=${face}>${font.name}</span>
      <span class="sample truncate" style=${face}>${this.sample || t('Get 10% off your first order')}</span>
      <span class="hint">${describe(font)}</span>
    `;
    const label = t('Delete {name}', { name: font.name });
    const mayRemove = font.isUploaded && this.shelf.provider.remove && !this.readOnly;
    return html`<li>
      ${
        this.choose
          ? html`<button class="font" aria-pressed=${font.id === this.currentId} @click=${() => this.choose?.(font)}>
              ${content}
            </button>`
          : html`<div class="font">${content}</div>`
      }
      ${mayRemove ? html`<button class="icon remove" title=${label} aria-label=${label} @click=${() => this.#remove(font)}>${icon(Trash2, 15)}</button>` : nothing}
    </li>`;
  }

  #uploader(): unknown {
    if (!this.shelf.provider.upload || this.readOnly) return nothing;
    return html`<div class="adding row">
      <label class="button">
        ${icon(Upload, 15)}<span role="status">${this.isUploading ? t('Uploading…') : t('Upload a font')}</span>
        <input
          class="visually-hidden"
          type="file"
          accept=".woff2,.woff,.ttf,.otf"
          multiple
          aria-label=${t('Upload a font')}
          @change=${({ target }: Event) => this.#upload(target as HTMLInputElement)}
        />
      </label>
      <p class="hint">
        ${t('WOFF2, WOFF, TTF or OTF: the regular and the bold file, or one variable file. Its licence must allow use on the web.')}
      </p>
    </div>`;
  }

  protected override render(): unknown {
    const { fonts, error } = this.shelf;
    this.shelf.showIn(window);
    const errors = [...(error ? [messageOf(error)] : []), ...(this.errors ?? [])];
    return html`<div class="stack">
      ${this.#uploader()} ${errors.map((text) => html`<p class="notice danger" role="alert">${text}</p>`)}
      ${fonts || error ? nothing : html`<p class="muted" role="status">${t('Loading…')}</p>`}
      <ul aria-label=${t('Fonts')}>
        ${repeat(
          fonts ?? [],
          ({ id }) => id,
          (font) => this.#tile(font),
        )}
      </ul>
    </div>`;
  }
}

define('ps-font-library', FontLibrary);

/** Opens the library. Resolves with the font that was chosen or uploaded, or with nothing. */
export const pickFont = (shelf: FontShelf, currentId?: string, sample?: string): Promise<WebFont | undefined> =>
  openDialog<WebFont>({
    title: t('Fonts'),
    width: 760,
    content: (close) =>
      html`<ps-font-library
        .shelf=${shelf}
        .currentId=${currentId}
        .sample=${sample}
        .choose=${close}
      ></ps-font-library>`,
  });
