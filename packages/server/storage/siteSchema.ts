import { sql, type Generated } from 'kysely';
import type { Database } from './tables';

export interface SiteTables {
  sites: { id: string; name: string; quiet_seconds: Generated<number>; created_at: string };
  /** The widget with the lowest `place` has the highest priority. */
  site_widgets: {
    site_id: string;
    widget_id: string;
    place: number;
    paused: Generated<number>;
    starts_at: string | null;
    ends_at: string | null;
  };
  /** Where a browser last loaded the site's script. The origin is empty for pages that do not name themselves. */
  site_sightings: { site_id: string; origin: string; seen_at: string };
}

export async function siteSchema(db: Database): Promise<void> {
  const statements = [
    `create table sites (
      id text primary key, name text not null, quiet_seconds integer not null default 0, created_at text not null)`,
    `create table site_widgets (
      site_id text not null references sites (id) on delete cascade,
      widget_id text not null references widgets (id) on delete cascade,
      place integer not null, paused integer not null default 0, starts_at text, ends_at text,
      primary key (site_id, widget_id))`,
    `create index site_widgets_by_widget on site_widgets (widget_id)`,
    `create table site_sightings (
      site_id text not null references sites (id) on delete cascade, origin text not null, seen_at text not null,
      primary key (site_id, origin))`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
