import { sql } from 'kysely';
import type { Database } from './tables';

interface Sums {
  widget_id: string;
  views: number;
  closes: number;
  leads: number;
}

export interface NumberTables {
  /**
   * Every time zone's midnight starts a quarter of an hour, so days of any zone can be made of these.
   * `starts_at` is in UTC, as `2031-03-01T09:45`.
   */
  quarter_counts: Sums & { starts_at: string };
  /** `day` is in the time zone that was set when the event was counted. stats/describeEvent.ts has the dimensions. */
  detail_counts: Sums & { day: string; dimension: string; value: string };
  /** One row at most. */
  time_zone: { id: number; name: string };
}

export async function numberSchema(db: Database): Promise<void> {
  const widgetId = 'widget_id text not null references widgets (id) on delete cascade';
  const sums = 'views bigint not null, closes bigint not null, leads bigint not null';
  const statements = [
    `create table quarter_counts (${widgetId}, starts_at text not null, ${sums}, primary key (widget_id, starts_at))`,
    `create table detail_counts (
      ${widgetId}, day text not null, dimension text not null, value text not null, ${sums},
      primary key (widget_id, day, dimension, value))`,
    `create table time_zone (id integer primary key, name text not null)`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
