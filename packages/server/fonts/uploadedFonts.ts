import type { Widget } from '@claspo/common/document/types';
import { familyOf, fontIdsIn } from '@claspo/common/fonts/families';
import { createHash } from 'node:crypto';
import { readBrandKit } from '../brand/brandKit';
import { HttpError } from '../http/HttpError';
import type { FontFileRow } from '../storage/brandSchema';
import type { Database } from '../storage/tables';
import type { FontFacts } from './inspectFont';
import type { FontSource, SourceFile } from './types';

type Row = Omit<FontFileRow, 'content' | 'style' | 'media_type' | 'size' | 'created_at'>;

const COLUMNS = ['font_id', 'hash', 'name', 'generic', 'scripts', 'weight_min', 'weight_max', 'is_italic'] as const;
const NAMES_SHOWN = 5;

const hashOf = (content: Buffer | string): string => createHash('sha256').update(content).digest('hex');

/** It follows from the family's name, so its files find each other, and a widget finds it on another server. */
const idOf = (name: string): string => `own-${hashOf(name.toLowerCase()).slice(0, 10)}`;

const fileOf = (row: Row): Omit<SourceFile, 'content'> => ({
  key: row.hash,
  weights: [row.weight_min, row.weight_max],
  isItalic: !!row.is_italic,
});

function byFamily<Given extends Row, File>(
  rows: Given[],
  toFile: (row: Given) => File,
): (Omit<FontSource, 'files'> & { scripts: string[]; files: File[] })[] {
  const firsts = rows.filter((row, at) => rows.findIndex(({ font_id }) => font_id === row.font_id) === at);
  return firsts.map(({ font_id: id, name, generic, scripts }) => ({
    id,
    name,
    generic: generic as FontSource['generic'],
    isUploaded: true,
    scripts: scripts.split(',').filter(Boolean),
    files: rows.filter((row) => row.font_id === id).map(toFile),
  }));
}

export async function listUploadedFonts(
  db: Database,
): Promise<ReturnType<typeof byFamily<Row, Omit<SourceFile, 'content'>>>> {
  const rows = await db
    .selectFrom('font_files')
    .select(COLUMNS)
    .orderBy('name')
    .orderBy('is_italic')
    .orderBy('weight_min')
    .execute();
  return byFamily(rows, fileOf);
}

/** What cutting needs of the uploaded fonts that a widget names. */
export async function uploadedFontsOf(db: Database, widget: Widget): Promise<FontSource[]> {
  const ids = fontIdsIn([widget.document, widget.translations])
    .filter((id) => id.startsWith('own-'))
    .slice(0, 100);
  if (!ids.length) return [];
  const rows = await db
    .selectFrom('font_files')
    .select([...COLUMNS, 'content'])
    .where('font_id', 'in', ids)
    .orderBy('style')
    .execute();
  return byFamily(rows, (row) => ({ ...fileOf(row), content: row.content }));
}

/** Adds a file to its family, in place of those that it overlaps in weight. Answers the family's id. */
export async function saveFontFile(db: Database, content: Buffer, facts: FontFacts): Promise<string> {
  const [min, max] = facts.weights;
  const row: FontFileRow = {
    font_id: idOf(facts.name),
    style: `${min}-${max}-${facts.isItalic ? 'italic' : 'upright'}`,
    hash: hashOf(content).slice(0, 32),
    name: facts.name,
    generic: facts.generic,
    scripts: facts.scripts.join(),
    weight_min: min,
    weight_max: max,
    is_italic: Number(facts.isItalic),
    media_type: facts.mediaType,
    size: content.length,
    created_at: new Date().toISOString(),
    content,
  };
  await db.transaction().execute(async (trx) => {
    await trx
      .deleteFrom('font_files')
      .where('font_id', '=', row.font_id)
      .where('is_italic', '=', row.is_italic)
      .where('weight_min', '<=', max)
      .where('weight_max', '>=', min)
      .execute();
    await trx
      .insertInto('font_files')
      .values(row)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  });
  return row.font_id;
}

/** A release has its own cuts, so only drafts, variants and the brand kit hold a font back. */
export async function deleteUploadedFont(db: Database, id: string): Promise<void> {
  const font = await db.selectFrom('font_files').select('name').where('font_id', '=', id).executeTakeFirst();
  if (!font) throw new HttpError(404, 'There is no such uploaded font.');
  const usersIn = (table: 'drafts' | 'variants') =>
    db
      .selectFrom(table)
      .select('widget_id')
      .where('body', 'like', `%${familyOf(id)}%`);
  const widgets = await db
    .selectFrom('widgets')
    .select(['id', 'name'])
    .where('id', 'in', usersIn('drafts').union(usersIn('variants')))
    .orderBy('name')
    .execute();
  const users = widgets.slice(0, NAMES_SHOWN).map(({ name }) => `“${name}”`);
  if (widgets.length > NAMES_SHOWN) users.push(`${widgets.length - NAMES_SHOWN} more widgets`);
  if (fontIdsIn(await readBrandKit(db)).includes(id)) users.unshift('the brand kit');
  if (users.length)
    throw new HttpError(409, `${font.name} is used by ${users.join(', ')}. Choose another font there first.`, {
      widgets,
    });
  await db.deleteFrom('font_files').where('font_id', '=', id).execute();
}
