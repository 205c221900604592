import type { ImageUse, LibraryImage } from '@claspo/common/api/images';
import { formatBytes } from '@claspo/common/files/formatBytes';
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { Images, ImageUp, Trash2 } from 'lucide';
import { confirmDialog, openDialog } from '../dialog';
import { editorLanguage, t } from '../i18n/t';
import { icon } from '../icon';
import { aroundFocus, focusInput } from './focusInput';
import { Library } from './Library';
import { libraryStyles } from './libraryStyles';
import type { ImageSource } from './types';

type Choose = (address?: string) => void;

const titleOf = ({ fileName }: LibraryImage): string => fileName || t('Earlier upload');

function describeUse(use: ImageUse): string {
  if (use.kind === 'brand') return t('The brand kit’s logo');
  const name = use.widgetName;
  if (use.kind === 'release') return t('{name}: release {numbers}', { name, numbers: use.numbers.join(', ') });
  return use.kind === 'mail' ? t('{name}: its mail', { name }) : t('{name}: the draft', { name });
}

function uploadButton(library: Library): unknown {
  const upload = ({ target }: Event): void => {
    const field = target as HTMLInputElement;
    void library.upload([...(field.files ?? [])]);
    field.value = '';
  };
  return html`<label class="button upload">
    ${icon(ImageUp, 15)}<span role="status">${library.isUploading ? t('Uploading…') : t('Upload an image')}</span>
    <input
      class="visually-hidden"
      type="file"
      accept="image/*"
      multiple
      aria-label=${t('Upload an image')}
      @change=${upload}
    />
  </label>`;
}

function grid(library: Library, choose: Choose): unknown {
  const { images, selected, next, errors } = library;
  if (!images) return errors.length ? nothing : html`<p class="empty muted" role="status">${t('Loading…')}</p>`;
  if (!images.length && !next)
    return html`<div class="empty muted">
      ${icon(Images, 32)}
      <p>${t('Pictures that you upload are kept here, for all your widgets.')}</p>
    </div>`;
  const tile = (image: LibraryImage): unknown =>
    html`<li>
      <button
        class="tile"
        aria-pressed=${image.name === selected?.name}
        title=${titleOf(image)}
        @click=${() => library.select(image)}
        @dblclick=${() => choose(image.address)}
      >
        <img
          class="checked"
          src=${image.thumbnailUrl}
          alt=""
          style=${aroundFocus(image)}
          loading="lazy"
          draggable="false"
        />
        <span class="truncate">${titleOf(image)}</span>
      </button>
    </li>`;
  return html`<div class="shelf">
    <ul aria-label=${t('Images')}>
      ${repeat(images, ({ name }) => name, tile)}
    </ul>
    ${next ? html`<button @click=${() => library.showMore()}>${t('Show more')}</button>` : nothing}
  </div>`;
}

function usage(library: Library, image: LibraryImage): unknown {
  const { uses, source } = library;
  if (uses?.length)
    return html`<div class="uses">
      <h4>${t('In use, so it cannot be deleted')}</h4>
      <ul class="muted">
        ${uses.map((use) => html`<li>${describeUse(use)}</li>`)}
      </ul>
    </div>`;
  if (!uses || !source.remove) return nothing;
  const remove = async (): Promise<void> => {
    const title = t('Delete {name}?', { name: titleOf(image) });
    const message = t('No widget uses this picture. It cannot be brought back.');
    if (await confirmDialog({ title, message, confirmLabel: t('Delete'), danger: true })) await library.remove(image);
  };
  return html`<button class="remove" @click=${remove}>${icon(Trash2, 15)}${t('Delete')}</button>`;
}

function details(library: Library): unknown {
  const image = library.selected;
  if (!library.images?.length) return nothing;
  if (!image) return html`<p class="details empty muted">${t('Choose a picture to see it here.')}</p>`;
  const { width, height, bytes } = image;
  // An <img> that is used again would show the former picture until the new one has come.
  const picture = keyed(
    image.thumbnailUrl,
    library.source.setFocus
      ? focusInput(library, image)
      : html`<div class="stage"><img src=${image.thumbnailUrl} alt="" /></div>`,
  );
  return html`<section class="details stack" aria-labelledby="chosen">
    <div>
      <h3 id="chosen" class="truncate">${titleOf(image)}</h3>
      <p class="muted">${width} × ${height} · ${formatBytes(bytes, editorLanguage())}</p>
    </div>
    ${picture} ${usage(library, image)}
  </section>`;
}

/**
 * Opens the library, with the picture at `current` selected. Resolves with the address of the one that was chosen, or
 * with nothing. Import it on demand:
 *
 *     const { pickImage } = await import('@popsmith/ui/images/pickImage');
 *     const logo = await pickImage(serverImages, kit.logo);
 */
export async function pickImage(source: ImageSource, current?: string): Promise<string | undefined> {
  const library = new Library(source);
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    if (source.upload && event.dataTransfer?.files.length) void library.upload([...event.dataTransfer.files]);
  };
  void library.open(current);
  const chosen = await openDialog<string>({
    title: t('Image library'),
    width: 900,
    styles: libraryStyles,
    content(close, refresh) {
      library.changed = refresh;
      const { selected } = library;
      return html`<div @dragover=${(event: Event) => event.preventDefault()} @drop=${drop}>
        ${library.errors.map((error) => html`<p class="notice danger" role="alert">${error}</p>`)}
        <div class="library">${grid(library, close)}${details(library)}</div>
        <div class="actions">
          ${source.upload ? uploadButton(library) : nothing}
          <button class="primary" ?disabled=${!selected} @click=${() => close(selected?.address)}>
            ${t('Use this image')}
          </button>
        </div>
      </div>`;
    },
  });
  await library.settled();
  return chosen;
}
