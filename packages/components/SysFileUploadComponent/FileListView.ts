import { detach } from '@claspo/common/dom/detach';
import { h } from '@claspo/common/dom/h';
import type { QueuedFile } from './FileQueue';
import { FileRow, type RowContext } from './FileRow';

/** The queue's files on screen. A row can be dragged to another's place. */
export class FileListView {
  readonly element: HTMLUListElement;
  #rows = new Map<QueuedFile, FileRow>();
  #dragged?: QueuedFile;

  constructor(private context: RowContext) {
    const list = h('ul', { class: context.content.view });
    this.element = list;
    const fileAt = ({ target }: Event): QueuedFile | undefined =>
      [...this.#rows.values()].find(({ element }) => element.contains(target as Node))?.file;
    list.ondragstart = (event) => {
      this.#dragged = context.content.sortable ? fileAt(event) : undefined;
    };
    list.ondragend = () => {
      this.#dragged = undefined;
    };
    list.ondragover = (event) => {
      if (this.#dragged) event.preventDefault();
    };
    list.ondrop = (event) => {
      const target = fileAt(event);
      if (this.#dragged && target) context.queue.move(this.#dragged, context.queue.files.indexOf(target));
    };
  }

  update(): void {
    const { element: list, context } = this;
    const { files } = context.queue;
    const focused = list.querySelector<HTMLElement>(':focus');
    for (const [file, row] of this.#rows) {
      if (files.includes(file)) continue;
      this.#rows.delete(file);
      detach(row.element);
    }
    files.forEach((file, index) => {
      const row = this.#rows.get(file) ?? new FileRow(file, context);
      this.#rows.set(file, row);
      row.update();
      if (list.children[index] !== row.element) list.insertBefore(row.element, list.children[index] ?? null);
    });
    list.hidden = !files.length;
    if (focused && !focused.matches(':focus')) focused.focus();
  }
}
