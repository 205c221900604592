import type { TestEnding } from '@claspo/common/api/abTests';
import { sql } from 'kysely';
import type { Database } from './tables';

export interface AbTestTables {
  /** Further drafts of a widget. The row for its own draft holds only the name, and an empty `body`. */
  variants: {
    widget_id: string;
    id: string;
    name: string;
    position: number;
    revision: number;
    component_versions: string;
    body: string;
  };
  /** Of the running test, which itself is the widget's `split`. */
  test_visitors: { widget_id: string; test_id: string; release_id: string; visitors: number };
  /** `result` is the split with its last counts. */
  past_tests: {
    widget_id: string;
    number: number;
    ended_at: string;
    ending: TestEnding;
    next_release_id: string | null;
    result: string;
  };
}

export async function abTestSchema(db: Database): Promise<void> {
  const widgetId = 'widget_id text not null references widgets (id) on delete cascade';
  const statements = [
    `create table variants (
      ${widgetId}, id text not null, name text not null, position integer not null, revision integer not null,
      component_versions text not null, body text not null, primary key (widget_id, id))`,
    `create table test_visitors (
      ${widgetId}, test_id text not null, release_id text not null, visitors bigint not null,
      primary key (widget_id, test_id, release_id))`,
    `create table past_tests (
      ${widgetId}, number integer not null, ended_at text not null, ending text not null, next_release_id text,
      result text not null, primary key (widget_id, number))`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
