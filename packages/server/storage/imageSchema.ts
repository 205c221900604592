import { sql } from 'kysely';
import type { Database } from './tables';

export async function imageSchema(db: Database): Promise<void> {
  const statements = [
    `create table images (
      name text not null primary key, file_name text not null, kind text not null, width integer not null,
      height integer not null, bytes integer not null, focus_x integer not null, focus_y integer not null,
      created_at text not null)`,
    `create index images_by_age on images (created_at, name)`,
    `create table image_files (
      name text not null references images (name) on delete cascade, file text not null, bytes integer not null,
      primary key (name, file))`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
