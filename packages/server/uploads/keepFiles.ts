import type { Widget } from '@claspo/common/document/types';
import { isFileList, type Attachment } from '@claspo/common/files/types';
import type { Manifests } from '@claspo/common/manifest/types';
import { isRecord, own, toArray } from '@claspo/common/utils/objects';
import type { Database } from '../storage/tables';
import { checkStoredFile } from './checkStoredFile';
import { cleanName } from './cleanName';
import { claimExpiredUpload } from './expiredUploads';
import { fileFieldsOf, type FileField } from './fileFields';

type Data = Record<string, unknown>;

export interface LeadWithFiles {
  widgetId: string;
  /** Whatever `Uploads.release` will later be given for this lead. */
  submissionId: string;
  /** The release that the visitor saw. */
  widget: Widget;
  manifests: Manifests;
  data: Data;
  /** Nobody is there to upload a file again, so one that has expired is only noted as such. */
  hasWaited?: boolean;
}

interface KeptFiles {
  /** With the server's own facts in place of what the visitor said of each file. */
  data: Data;
  /** Field path → error key. The transaction must then be rolled back. */
  errors?: Record<string, string>;
}

/** The answers at a path, through every row of the lists on the way. */
export function* answersAt(
  holder: Data,
  [name = '', ...rest]: string[],
  prefix = '',
): Generator<[Data, string, string]> {
  const value = own(holder, name);
  if (!rest.length) yield [holder, name, prefix + name];
  else if (Array.isArray(value))
    for (const [index, row] of value.entries())
      if (isRecord(row)) yield* answersAt(row, rest, `${prefix}${name}.${index}.`);
}

/** A default value names a file by its reference, which a document may hold as a number. */
function refOf(given: unknown): unknown {
  const ref = isRecord(given) ? given.ref : given;
  return typeof ref === 'number' ? String(ref) : ref;
}

/** A file that is held elsewhere cannot be checked, so only a field that expects one may name it. */
function heldElsewhere({ name, ref, size, type }: Attachment, fields: FileField[]): Attachment | undefined {
  const expects = ({ isStoredHere, control }: FileField): boolean =>
    !isStoredHere || toArray(control.defaultValue).some((given) => refOf(given) === ref);
  if (typeof ref !== 'string' || !ref || !fields.some(expects)) return;
  return {
    ref,
    name: cleanName(name),
    ...(typeof size === 'number' && { size }),
    ...(typeof type === 'string' && { type }),
  };
}

/** Gives a lead its temporary files. Call it in the lead's transaction, and store the data that it returns. */
export async function keepFiles(trx: Database, lead: LeadWithFiles): Promise<KeptFiles> {
  const all = fileFieldsOf(lead.widget, lead.manifests);
  if (!all.length) return { data: lead.data };
  const data = structuredClone(lead.data);
  const errors: [string, string][] = [];

  /** Answers the file as it is stored, or an error key. */
  const claim = async (file: Attachment, fields: FileField[]): Promise<Attachment | string> => {
    if (typeof file.id !== 'string' || !/^[\w-]+$/.test(file.id))
      return heldElsewhere(file, fields) ?? 'FILE_UPLOAD_FAILED';
    // One statement, so that of two leads, or a lead and the sweep, only one gets the file.
    const row = await trx
      .updateTable('uploads')
      .set({ state: 'kept', submission_id: lead.submissionId })
      .where('id', '=', file.id)
      .where('widget_id', '=', lead.widgetId)
      .where('state', '=', 'temporary')
      .returningAll()
      .executeTakeFirst();
    if (!row && lead.hasWaited) {
      const uploadedTo = await claimExpiredUpload(trx, lead, file.id);
      if (fields.some(({ nodeId }) => nodeId === uploadedTo)) return { name: cleanName(file.name), expired: true };
    }
    const field = fields.find(({ nodeId }) => nodeId === row?.node_id);
    if (!row || !field) return 'FILE_UPLOAD_FAILED';
    // Again, since it may have been uploaded to a release with looser limits.
    const failure = checkStoredFile(row, field.settings, 'en');
    return failure?.key ?? { id: row.id, name: row.name, size: row.size, type: row.type };
  };

  // Branches that exclude each other may share a name.
  const pathKey = ({ path }: FileField): string => JSON.stringify(path);
  for (const key of new Set(all.map(pathKey))) {
    const fields = all.filter((field) => pathKey(field) === key);
    for (const [holder, name, path] of answersAt(data, fields[0]?.path ?? [])) {
      const files = own(holder, name);
      if (!isFileList(files)) continue;
      const kept: Attachment[] = [];
      let error = files.length > 1 && !fields.some(({ settings }) => settings.multiple) ? 'INVALID' : undefined;
      for (const file of files) {
        const result = error ?? (await claim(file, fields));
        if (typeof result === 'string') error = result;
        else kept.push(result);
      }
      if (error) errors.push([path, error]);
      holder[name] = kept;
    }
  }
  return errors.length ? { data, errors: Object.fromEntries(errors) } : { data };
}

/**
 * Makes a lead's files temporary again, before a later step claims those that it still names. The others stay the
 * lead's until they are swept, so that erasing it takes them too, and yet another step can name them again.
 */
export async function loosenFiles(trx: Database, widgetId: string, submissionId: string): Promise<void> {
  await trx
    .updateTable('uploads')
    .set({ state: 'temporary' })
    .where('widget_id', '=', widgetId)
    .where('submission_id', '=', submissionId)
    .where('state', '=', 'kept')
    .execute();
}
