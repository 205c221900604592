// A signature travels inside its lead, as `{ name, data }`, so that it can wait for a connection with it.
// Here it becomes an upload like any other, just before the lead is stored.
import { isFileList, type Attachment } from '@claspo/common/files/types';
import { own } from '@claspo/common/utils/objects';
import { createHash, randomUUID } from 'node:crypto';
import { rm, writeFile } from 'node:fs/promises';
import type { Health } from '../health/Health';
import { HttpError } from '../http/HttpError';
import { StorageError } from '../storage/StorageError';
import type { Database } from '../storage/tables';
import { checkStoredFile } from './checkStoredFile';
import { fileFieldsOf, type FileField } from './fileFields';
import { inspectFile } from './inspectFile';
import { answersAt, type LeadWithFiles } from './keepFiles';
import { newSpoolPath } from './spool';
import type { Uploads } from './Uploads';

export interface InlinePicture {
  /** The field's path, for an error. */
  path: string;
  field: FileField;
  /** Its place in the lead's data, where it is given its `id`. */
  file: Attachment;
  bytes: Buffer;
}

/** Takes the pictures out of a copy of the lead's data. What is no `data:` address gives no bytes, and is refused later. */
export function takeInlinePictures(
  { widget, manifests }: Pick<LeadWithFiles, 'widget' | 'manifests'>,
  sent: LeadWithFiles['data'],
): { data: LeadWithFiles['data']; pictures: InlinePicture[] } {
  const fields = fileFieldsOf(widget, manifests).filter(({ takesInline }) => takesInline);
  const data = fields.length ? structuredClone(sent) : sent;
  const pictures: InlinePicture[] = [];
  for (const field of fields) {
    for (const [holder, name, path] of answersAt(data, field.path)) {
      const files = own(holder, name);
      const [given] = isFileList(files) && files.length === 1 ? files : [];
      if (typeof given?.data !== 'string') continue;
      const base64 = /^data:image\/(?:png|jpeg);base64,([\w+/]+=*)$/.exec(given.data)?.[1] ?? '';
      const file = { name: 'signature' };
      holder[name] = [file];
      pictures.push({ path, field, file, bytes: Buffer.from(base64, 'base64') });
    }
  }
  return { data, pictures };
}

/** Turns the pictures of leads into temporary files, which the lead's transaction then claims. */
export class InlinePictures {
  constructor(
    private db: Database,
    private uploads: Uploads,
    private health: Health,
  ) {}

  /** Gives the picture's `file` its id, or answers an error key. `added` gets the id of a file that is new. */
  async store(
    lead: Pick<LeadWithFiles, 'widgetId' | 'submissionId'>,
    picture: InlinePicture,
    added: string[],
  ): Promise<string | undefined> {
    const { widgetId, submissionId } = lead;
    const { file, bytes } = picture;
    // An id begins with this, so that a retry or a later step finds the file that its lead already has.
    const digest = createHash('sha256')
      .update(`${submissionId}\n${picture.path}\n`)
      .update(bytes)
      .digest('hex')
      .slice(0, 24);
    const kept = await this.db
      .selectFrom('uploads')
      .select('id')
      .where('widget_id', '=', widgetId)
      .where('submission_id', '=', submissionId)
      .where('state', '=', 'kept')
      .execute();
    file.id = kept.find(({ id }) => id.startsWith(digest))?.id;
    if (file.id) return;

    file.id = `${digest}-${randomUUID()}`;
    added.push(file.id);
    try {
      return await this.#add({ widgetId, submissionId, id: file.id }, picture);
    } catch (error) {
      if (error instanceof StorageError) throw error;
      this.health.noteFailed('files');
      // The browser keeps the lead, with its picture, and sends it again.
      throw Object.assign(new HttpError(503, 'File storage is not available. Please try again.'), { cause: error });
    }
  }

  async #add(
    place: { widgetId: string; submissionId: string; id: string },
    { field, file, bytes }: InlinePicture,
  ): Promise<string | undefined> {
    const path = await newSpoolPath(this.uploads.storage.spoolDir);
    try {
      await writeFile(path, bytes, { flag: 'wx', mode: 0o600 });
      const facts = await inspectFile(path, bytes.length, file.name, field.settings.accept);
      const failure = checkStoredFile(facts, field.settings, 'en');
      if (failure) return 'INVALID';
      // Its bytes have been counted as the lead's.
      await this.uploads.add({ ...place, nodeId: field.nodeId }, path, facts, async () => {});
      this.health.noteStored('files');
    } finally {
      await rm(path, { force: true });
    }
  }

  /** Erases those that no lead has claimed: it was refused, a repeat, or erased before. */
  async dropUnclaimed(widgetId: string, ids: string[]): Promise<void> {
    // What cannot be erased now is left to the sweep, and must not fail a lead that is stored.
    await Promise.allSettled(ids.map((id) => this.uploads.withdraw(widgetId, id)));
  }
}
