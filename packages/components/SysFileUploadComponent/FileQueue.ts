import type { Attachment } from '@claspo/common/files/types';
import type { Failure } from '@claspo/common/validation/types';
import { NoRoom, Refusal, type Transport } from './transport';

export interface QueuedFile {
  /** A `failed` file can be tried again; a `refused` one can only be removed. */
  state: 'checking' | 'waiting' | 'uploading' | 'done' | 'failed' | 'refused';
  attachment: Attachment;
  /** Absent for a file that was there before the visitor came. */
  source?: File;
  progress: number;
  failure?: Failure;
  /** Its copy on the server went to an earlier lead or has expired, so the next submit sends it again. */
  spent?: boolean;
  aborter?: AbortController;
}

export interface QueueHost {
  transport(): Transport;
  check(file: File): Promise<Failure | undefined>;
  changed(): void;
  progressed(): void;
}

/** The files of one field, each on its way from being chosen to being stored. Knows nothing of the DOM. */
export class FileQueue {
  files: QueuedFile[] = [];
  #host: QueueHost;
  #running = new Set<Promise<void>>();

  constructor(host: QueueHost) {
    this.#host = host;
  }

  /** The field's value. An item with an `error` keeps the form from being sent. */
  get value(): (Attachment & { error?: Failure })[] {
    return this.files.map(({ attachment, failure, state }) =>
      state === 'failed' || state === 'refused' ? { ...attachment, error: failure } : attachment,
    );
  }

  /** Replaces the list with files that are stored already. No endpoint hears of it. */
  load(attachments: Attachment[]): void {
    this.abort();
    this.files = attachments.map((attachment) => ({ attachment, state: 'done', progress: 1 }));
  }

  /** `start` is asked once the file has passed its checks. */
  add(source: File, start: () => boolean): void {
    const { name, size, type } = source;
    const file: QueuedFile = { attachment: { name, size, type }, source, state: 'checking', progress: 0 };
    this.files.push(file);
    this.#track(async () => {
      const failure = await this.#host.check(source);
      this.#update(file, { state: failure ? 'refused' : 'waiting', failure });
      if (!failure && start()) this.upload(file);
    });
    this.#host.changed();
  }

  upload(file: QueuedFile): void {
    const { source, state, spent } = file;
    if (!source || !this.files.includes(file) || !(state === 'waiting' || state === 'failed' || spent)) return;
    const aborter = new AbortController();
    const onProgress = (progress: number): void => {
      file.progress = progress;
      this.#host.progressed();
    };
    this.#update(file, { state: 'uploading', progress: 0, failure: undefined, spent: false, aborter });
    this.#track(async () => {
      try {
        const stored = await this.#host.transport().upload(source, onProgress, aborter.signal);
        this.#update(file, { state: 'done', attachment: { ...file.attachment, ...stored } });
      } catch (error) {
        if (error instanceof Refusal) this.#update(file, { state: 'refused', failure: error.failure });
        else
          this.#update(file, {
            state: 'failed',
            failure: { key: error instanceof NoRoom ? 'FILE_NO_ROOM' : 'FILE_UPLOAD_FAILED' },
          });
      }
    });
  }

  /** Uploads whatever is left, failed files once more, and waits for all, those added meanwhile included. */
  async finish(): Promise<void> {
    for (const file of this.files) this.upload(file);
    while (this.#running.size) {
      await Promise.all(this.#running);
      this.uploadWaiting();
    }
  }

  uploadWaiting(): void {
    for (const file of this.files) if (file.state === 'waiting') this.upload(file);
  }

  abort(): void {
    for (const { aborter } of this.files) aborter?.abort();
  }

  markSpent(): void {
    for (const file of this.files) file.spent = file.state === 'done' && !!file.attachment.id;
  }

  drop(file: QueuedFile): void {
    file.aborter?.abort();
    this.files = this.files.filter((other) => other !== file);
    this.#host.changed();
  }

  move(file: QueuedFile, to: number): void {
    this.files = this.files.filter((other) => other !== file);
    this.files.splice(Math.max(0, to), 0, file);
    this.#host.changed();
  }

  #update(file: QueuedFile, change: Partial<QueuedFile>): void {
    Object.assign(file, change);
    if (this.files.includes(file)) this.#host.changed();
  }

  #track(work: () => Promise<void>): void {
    const running = work().finally(() => this.#running.delete(running));
    this.#running.add(running);
  }
}
