import { h } from '@claspo/common/dom/h';
import { acceptTokens } from '@claspo/common/files/accept';
import { maxBytesOf } from '@claspo/common/files/checkFile';
import { formatBytes } from '@claspo/common/files/formatBytes';
import type { Dimensions } from '@claspo/common/files/types';
import type { WcElement } from '@claspo/renderer/sdk/WcElement';
import { icon } from '../shared/icon';
import type { FileUploadProps } from './SysFileUpload.manifest';

/** Half a list would mislead, so types are named only where each has a short name, as `image/*` has not. */
function typeNames(accept?: string): string {
  const names = acceptTokens(accept).map((token) => /^(?:\w+\/|\.)(\w{1,5})$/.exec(token)?.[1]?.replace('jpeg', 'jpg'));
  return names.every(Boolean) ? [...new Set(names)].join(', ').toUpperCase() : '';
}

/** In signs that need no translation: `≥ 800 × 600 px`, `16:9`. */
function dimensionNotes({
  width,
  height,
  minWidth,
  minHeight,
  maxWidth,
  maxHeight,
  ratio,
}: Dimensions = {}): unknown[] {
  const note = (sign: string, across?: number | null, down?: number | null): unknown =>
    // The isolates keep width before height in right-to-left text.
    (across || down) && `\u2066${sign}${across || '…'} × ${down || '…'} px\u2069`;
  return [note('', width, height), note('≥ ', minWidth, minHeight), note('≤ ', maxWidth, maxHeight), ratio];
}

/** The drop area or button. The native input lies invisibly over it, and brings keyboard and screen reader support. */
export function picker(host: WcElement<FileUploadProps>, input: HTMLInputElement): HTMLElement {
  const { content, control } = host.getProps();
  const { multiple, accept, dimensions } = control.files;
  const isButton = content.picker === 'button';
  const [one, many] = isButton ? ['FILE_CHOOSE', 'FILE_CHOOSE_MANY'] : ['FILE_DROP_ONE', 'FILE_DROP'];
  const max = maxBytesOf(control.files);
  const size = max < Infinity && host.getMessage('FILE_MAX_SIZE', { max: formatBytes(max, host.getLanguage()) });
  return h(
    'div',
    { class: `box picker ${isButton ? 'button' : 'drop'}`, 'cl-element': 'input' },
    icon('M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v3a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-3'),
    h('span', { class: 'prompt' }, content.placeholder || host.getMessage(multiple ? many : one)),
    h('span', { id: 'limits' }, [typeNames(accept), size, ...dimensionNotes(dimensions)].filter(Boolean).join(' · ')),
    input,
  );
}
