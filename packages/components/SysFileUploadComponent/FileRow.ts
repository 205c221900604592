import { h, setAttributes } from '@claspo/common/dom/h';
import { formatBytes } from '@claspo/common/files/formatBytes';
import { safeUrl } from '@claspo/common/utils/safeUrl';
import type { MessageParams } from '@claspo/common/validation/types';
import { icon } from '../shared/icon';
import type { FileQueue, QueuedFile } from './FileQueue';
import { thumbnail } from './pictures';
import type { FileUploadProps } from './SysFileUpload.manifest';

export interface RowContext {
  queue: FileQueue;
  content: FileUploadProps['content'];
  language: string;
  say(key: string, params?: MessageParams): string;
  remove(file: QueuedFile): void;
}

const ICONS = {
  file: 'M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8zv5h5',
  up: 'm6 15 6-6 6 6',
  down: 'm6 9 6 6 6-6',
  retry: 'M20 12a8 8 0 1 1-2.5-5.8L20 9m0-5v5h-5',
  remove: 'M6 6l12 12M18 6 6 18',
};

const STATE_MESSAGES: Partial<Record<QueuedFile['state'], string>> = {
  uploading: 'FILE_UPLOADING',
  done: 'FILE_UPLOADED',
};

/** One file in the list. Its elements last as long as the file, so that focus stays where it is. */
export class FileRow {
  readonly element = h('li');
  #name = h('a', { class: 'name', dir: 'auto', translate: 'no', target: '_blank' });
  #status = h('span', { class: 'status' });
  #progress: HTMLProgressElement;
  #buttons: Record<'up' | 'down' | 'retry' | 'remove', HTMLButtonElement>;

  constructor(
    readonly file: QueuedFile,
    private context: RowContext,
  ) {
    const { queue, content, say } = context;
    const { name, ref } = file.attachment;
    const button = (key: string, path: string, act: () => void): HTMLButtonElement => {
      const element = h(
        'button',
        { type: 'button', 'aria-label': `${say(key)}: ${name}`, title: say(key) },
        icon(path),
      );
      element.onclick = act;
      return element;
    };
    const moveBy = (step: number) => (): void => queue.move(file, queue.files.indexOf(file) + step);
    this.#buttons = {
      retry: button('RETRY', ICONS.retry, () => {
        this.#buttons.remove.focus();
        queue.upload(file);
      }),
      up: button('MOVE_UP', ICONS.up, moveBy(-1)),
      down: button('MOVE_DOWN', ICONS.down, moveBy(1)),
      remove: button('REMOVE', ICONS.remove, () => context.remove(file)),
    };
    this.#progress = h('progress', { 'aria-label': name });
    this.#name.append(name);

    const picture = h('span', { class: 'picture' }, icon(ICONS.file));
    const previewUrl = content.previewUrl || content.fileUrl;
    if (content.view !== 'list') {
      if (file.source)
        void thumbnail(file.source).then((canvas) => {
          if (canvas) picture.replaceChildren(canvas);
        });
      else if (previewUrl && ref && /\.(a?png|jpe?g|gif|webp|avif|svg)$/i.test(ref))
        picture.replaceChildren(h('img', { src: previewUrl + ref, alt: '' }));
    }
    this.element.append(
      picture,
      h('span', { class: 'about' }, this.#name, this.#status, this.#progress),
      h('span', { class: 'actions' }, ...Object.values(this.#buttons)),
    );
  }

  update(): void {
    const { queue, content, language, say } = this.context;
    const { state, failure, progress, attachment } = this.file;
    const { files } = queue;
    const sortable = !!content.sortable && files.length > 1;
    const stateKey = STATE_MESSAGES[state];
    // The field's error already speaks for a file that is alone.
    const reason = failure && (files.length > 1 || state === 'done') && say(failure.key, failure.params);
    this.#status.textContent =
      reason ||
      [attachment.size && formatBytes(attachment.size, language), stateKey && say(stateKey)]
        .filter(Boolean)
        .join(' · ');
    setAttributes(this.element, { 'data-state': state, class: failure && 'failed', draggable: sortable && 'true' });
    setAttributes(this.#name, {
      href: content.fileUrl && attachment.ref ? safeUrl(content.fileUrl + attachment.ref) : null,
    });
    setAttributes(this.#progress, { value: progress, hidden: state !== 'uploading' });
    const { retry, up, down } = this.#buttons;
    retry.hidden = state !== 'failed';
    // A button that is really disabled would drop the focus when its file reaches the end.
    setAttributes(up, { hidden: !sortable, 'aria-disabled': files[0] === this.file && 'true' });
    setAttributes(down, { hidden: !sortable, 'aria-disabled': files.at(-1) === this.file && 'true' });
  }
}
