import { sql, type Generated } from 'kysely';
import type { Database } from './tables';

/** All three tables change only under the lock of their widget. */
export interface PrizeTables {
  prizes: {
    widget_id: string;
    id: string;
    /** Null while it is not in the pool. The row stays, so that taking a prize out and back does not reset `given`. */
    position: number | null;
    label: string;
    weight: number;
    is_blank: Generated<number>;
    stock: number | null;
    code: string | null;
    has_list: Generated<number>;
    codes_left: Generated<number>;
    /** How many codes were ever added, which is the place of the next. */
    codes_added: Generated<number>;
    given: Generated<number>;
    /** With this many left it runs low. */
    warn_at: Generated<number>;
  };
  /** A code that was given stays for as long as the widget does, so that it cannot be added again. */
  prize_codes: {
    /** The code in lower case, since shops do not tell cases apart. */
    folded: string;
    widget_id: string;
    prize_id: string;
    position: number;
    is_given: Generated<number>;
    code: string;
  };
  /** `player` is a hash of an address or a phone number that has played. It goes with its lead. */
  prize_players: { widget_id: string; player: string; lead_id: string };
}

export async function prizeSchema(db: Database): Promise<void> {
  const ofWidget = 'widget_id text not null references widgets (id) on delete cascade';
  const statements = [
    `alter table widgets add column prize_labels text`,
    ...['draw', 'prize_id', 'prize_label', 'prize_code'].map((column) => `alter table leads add column ${column} text`),
    `create table prizes (
      ${ofWidget}, id text not null, position integer, label text not null, weight double precision not null,
      is_blank integer not null default 0, stock integer, code text, has_list integer not null default 0,
      codes_left integer not null default 0, codes_added bigint not null default 0, given bigint not null default 0,
      warn_at integer not null default 0, primary key (widget_id, id))`,
    `create table prize_codes (
      folded text not null, ${ofWidget}, prize_id text not null, position bigint not null,
      is_given integer not null default 0, code text not null, primary key (folded, widget_id))`,
    `create index prize_codes_in_order on prize_codes (widget_id, prize_id, is_given, position)`,
    `create table prize_players (
      widget_id text not null, player text not null, lead_id text not null references leads (id) on delete cascade,
      primary key (widget_id, player))`,
    `create index prize_players_by_lead on prize_players (lead_id)`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
