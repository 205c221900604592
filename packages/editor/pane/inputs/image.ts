import { paletteOf } from '@claspo/common/theme/palette';
import { paintDrawing } from '@claspo/common/theme/resolveTheme';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { messageOf } from '@popsmith/ui/messageOf';
import { textOf } from '@popsmith/ui/textOf';
import { toastError } from '@popsmith/ui/toast';
import { html, nothing, type TemplateResult } from 'lit';
import { Images, ImageUp, X } from 'lucide';
import { imageLibraryOf } from '../../state/imageLibrary';
import type { ControlContext } from '../types';
import { iconButton } from './layout';
import { textInput } from './text';

type Context = Pick<ControlContext, 'config' | 'state' | 'refresh' | 'widget'>;

/** An image's address, with a preview, and an upload by button or by dropping and a library where the config has them. */
export function imageInput(
  { config, state, refresh, widget }: Context,
  label: string,
  url: string,
  onInput: (url: string) => void,
): TemplateResult {
  const upload = async (file: File | undefined): Promise<void> => {
    if (!file || !config.uploadImage) return;
    Object.assign(state, { uploading: file, uploadError: undefined });
    refresh();
    try {
      if (file.type && !file.type.startsWith('image/'))
        throw new Error(t('{name} is not an image', { name: file.name }));
      const uploaded = await config.uploadImage(file);
      if (state.uploading === file) onInput(uploaded);
    } catch (error) {
      state.uploadError = messageOf(error);
    }
    if (state.uploading === file) state.uploading = undefined;
    refresh();
  };
  const choose = (event: Event): void => {
    const field = event.target as HTMLInputElement;
    void upload(field.files?.[0]);
    field.value = '';
  };
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    void upload(event.dataTransfer?.files[0]);
  };
  const { open } = imageLibraryOf(config);
  const pick = async (): Promise<void> => {
    const chosen = await open?.(url).catch(toastError);
    if (!chosen) return;
    Object.assign(state, { uploading: undefined, uploadError: undefined });
    onInput(chosen);
    refresh();
  };
  const invitation = url ? t('Replace') : t('Upload an image');
  // A template's drawing names the theme's colours, and its address is of no use to read.
  const painted = paintDrawing(url, paletteOf(widget.document.shared.cssVars));
  const address = painted === url ? url : '';
  const preview = url ? html`<img src=${painted} alt="" />` : nothing;
  return html`
    ${
      config.uploadImage
        ? html`<label class="image-drop" @dragover=${(event: Event) => event.preventDefault()} @drop=${drop}>
            ${preview}
            <span class="button" role="status"
              >${icon(ImageUp, 15)}${state.uploading ? t('Uploading…') : invitation}</span
            >
            <input
              class="visually-hidden"
              type="file"
              accept="image/*"
              aria-label=${t('Upload: {label}', { label })}
              @change=${choose}
            />
          </label>`
        : url && html`<div class="image-drop">${preview}</div>`
    }
    ${state.uploadError ? html`<p class="error" role="alert">${t('The upload failed: {reason}', { reason: textOf(state.uploadError) })}</p>` : nothing}
    ${open ? html`<button aria-label=${t('Choose from the library: {label}', { label })} @click=${pick}>${icon(Images, 15)}${t('Library')}</button>` : nothing}
    <div class="fields">
      ${textInput({ label: t('Address: {label}', { label }), value: address, placeholder: t('Paste an image’s address'), onInput: (text) => onInput(text.trim()) })}
      ${iconButton(t('Remove the image'), X, () => onInput(''), { disabled: !url })}
    </div>
  `;
}
