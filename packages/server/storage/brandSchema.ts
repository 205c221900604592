import { sql } from 'kysely';
import { isPostgres } from './dialect';
import type { Database } from './tables';

/** A file of an uploaded font. The files of one family share `font_id`. */
export interface FontFileRow {
  font_id: string;
  /** Its weights and its slant, such as `400-400-italic`. A newer file of the same style takes its place. */
  style: string;
  hash: string;
  name: string;
  generic: string;
  /** Comma-separated. */
  scripts: string;
  weight_min: number;
  weight_max: number;
  is_italic: number;
  media_type: string;
  size: number;
  created_at: string;
  content: Buffer;
}

export interface BrandTables {
  /** One row at most. */
  brand_kit: { id: number; updated_at: string; body: string };
  font_files: FontFileRow;
}

/** Fonts are few and small, and in the database every server and every backup has them. */
export async function brandSchema(db: Database): Promise<void> {
  const statements = [
    `create table brand_kit (id integer primary key, updated_at text not null, body text not null)`,
    `create table font_files (
      font_id text not null, style text not null, hash text not null, name text not null, generic text not null,
      scripts text not null, weight_min integer not null, weight_max integer not null, is_italic integer not null,
      media_type text not null, size integer not null, created_at text not null,
      content ${isPostgres(db) ? 'bytea' : 'blob'} not null, primary key (font_id, style))`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
