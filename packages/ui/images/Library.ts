import type { Focus, ImageUse, LibraryImage } from '@claspo/common/api/images';
import { t } from '../i18n/t';
import { messageOf } from '../messageOf';
import type { ImageSource } from './types';

/** What the library's dialog shows, and what can be done in it. `changed` is called after each step. */
export class Library {
  images?: LibraryImage[];
  next: string | null = null;
  selected?: LibraryImage;
  /** Of the selected picture, once that is known. */
  uses?: ImageUse[];
  errors: string[] = [];
  isUploading = false;
  changed = (): void => {};
  /** Focal points are saved in the order in which they were set. */
  #saving: Promise<unknown> = Promise.resolve();

  constructor(readonly source: ImageSource) {}

  /** Loads the first page, and selects the picture at `address`. */
  open(address?: string): Promise<void> {
    return this.#attempt(() => this.#showFirstPage(address));
  }

  showMore(): Promise<void> {
    return this.#attempt(async () => {
      const { items, next } = await this.source.list(this.next ?? undefined);
      const shown = this.images ?? [];
      this.images = [...shown, ...items.filter(({ name }) => !shown.some((image) => image.name === name))];
      this.next = next;
    });
  }

  async select(image: LibraryImage | undefined): Promise<void> {
    this.selected = image;
    this.uses = undefined;
    this.changed();
    if (!image) return;
    // Without the list, deleting is still offered, and the server refuses what is in use.
    const uses = (await this.source.usesOf?.(image).catch(() => undefined)) ?? [];
    if (this.selected === image) this.uses = uses;
    this.changed();
  }

  /** A file that is refused does not stop the others. */
  upload(files: File[]): Promise<void> {
    return this.#attempt(async () => {
      this.isUploading = true;
      this.changed();
      let last: string | undefined;
      for (const file of files) {
        try {
          last = await this.source.upload?.(file);
        } catch (error) {
          this.errors.push(t('{name} was not uploaded. {reason}', { name: file.name, reason: messageOf(error) }));
        }
      }
      this.isUploading = false;
      if (last) await this.#showFirstPage(last);
    });
  }

  /** `before` comes back if the new point cannot be saved. */
  saveFocus(image: LibraryImage, before: Focus): Promise<void> {
    const { focus } = image;
    const saved = this.#saving.then(() =>
      this.#attempt(async () => {
        try {
          await this.source.setFocus?.(image, focus);
        } catch (error) {
          image.focus = before;
          throw error;
        }
      }),
    );
    this.#saving = saved;
    return saved;
  }

  remove(image: LibraryImage): Promise<void> {
    return this.#attempt(async () => {
      await this.source.remove?.(image);
      this.images = this.images?.filter(({ name }) => name !== image.name);
      this.selected = undefined;
    });
  }

  /** Resolves when no focal point is on its way to the server. */
  async settled(): Promise<void> {
    await this.#saving;
  }

  async #showFirstPage(address?: string): Promise<void> {
    const { items, next } = await this.source.list();
    const listed = items.find((image) => image.address === address);
    const wanted = listed ?? (address ? await this.source.find?.(address) : undefined);
    const onPage = items.find(({ name }) => name === wanted?.name);
    this.images = wanted && !onPage ? [wanted, ...items] : items;
    this.next = next;
    void this.select(onPage ?? wanted);
  }

  async #attempt(step: () => Promise<void>): Promise<void> {
    this.errors = [];
    try {
      await step();
    } catch (error) {
      this.errors.push(messageOf(error));
    }
    this.changed();
  }
}
