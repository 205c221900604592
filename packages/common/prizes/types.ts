// A widget's pool lives on the server, beside the widget and outside its document. Only ids and labels leave it.
//
// - Labels reach the draft as `widget.prizeLabels`, which the server fills in from the pool on every read.
// - Their translations are the widget's own: `translations[language].shared['prizes,<id>,label']`.
// - A template brings `widget.startingPrizes`, from which `POST /api/widgets` makes the pool.
// - A component learns of prizes and of the draw through `@claspo/renderer/sdk/prizes`.
// - A game is a component whose manifest has `componentType: 'GAME'`.

/** All that a visitor may know of a prize before playing. */
export interface PrizeLabel {
  id: string;
  label: string;
  /** A blank, such as "Better luck next time". It is drawn like a prize, and wins nothing. */
  noPrize?: boolean;
}

/** A prize of a template. It has no code, so none that a shop does not know can go live. */
export interface StartingPrize extends PrizeLabel {
  /** Its chance is its share of the weights of the prizes that are left. */
  weight: number;
  stock?: number | null;
}

/** A prize as `PUT /api/widgets/:id/prizes` takes it. */
export interface PrizeInput extends StartingPrize {
  /** The same code for every winner. */
  code?: string | null;
  /** Single-use codes, in place of the unused ones that it has. Left out, it keeps its list; null takes the list away. */
  codes?: string[] | null;
}

/** A prize as the team sees it. */
export interface PoolPrize extends StartingPrize {
  /** How often it may be won in all, counting `given`. */
  stock?: number;
  /** Viewers are not told. */
  code?: string;
  codeKind: 'none' | 'fixed' | 'list';
  /** The unused codes of its list. */
  codesLeft?: number;
  given: number;
  /** How often it can still be won. Absent where nothing limits that. */
  left?: number;
  supply: 'enough' | 'low' | 'out';
}

export interface Pool {
  prizes: PoolPrize[];
}

/** What a lead has drawn. The label is in the visitor's language. */
export interface WonPrize {
  id: string;
  label: string;
  code?: string;
}

/**
 * What the server decided for a lead, which it stores in every case. Only `won` and `noPrize` come with a prize.
 * `noAddress`: the form asks for an address or a phone number, and the lead has none so far.
 */
export const DRAW_OUTCOMES = ['won', 'noPrize', 'alreadyPlayed', 'allGone', 'noAddress'] as const;
export type DrawOutcome = (typeof DRAW_OUTCOMES)[number];

/** The members that a pool adds to the answer to a submission, and to the lead. */
export interface DrawAnswer {
  draw?: DrawOutcome;
  prize?: WonPrize;
}

/**
 * What came of a submission, as a component hears it. With `waiting` the lead has not reached the server, and another
 * draw follows when it has. A widget with no pool hears `allGone`.
 */
export type Draw =
  | { status: 'won' | 'noPrize'; prize: WonPrize }
  | { status: 'alreadyPlayed' | 'allGone' | 'noAddress' | 'waiting'; prize?: undefined };

/** What became of codes that were to be added to a list. */
export interface CodesAdded {
  added: number;
  /** In this list already. */
  known: number;
  /** Handed out before. */
  given: number;
  inOtherPrize: number;
  inOtherWidget: number;
}

/** Something to say about a sheet of codes. `template` and `params` let the editor say it in its own language. */
export interface CodeSheetNote {
  row?: number;
  message: string;
  template: string;
  params: Record<string, string>;
}

/** What was found in a sheet or a pasted text. */
export interface CodesRead {
  count: number;
  /** The first few, as they will be stored. */
  sample: string[];
  /** How many were there a second time, and were left out. */
  repeats: number;
  /** The columns that hold anything, numbered from 1, and the one that was read. */
  columns: { number: number; heading: string; example: string }[];
  column: number;
  notes: CodeSheetNote[];
}

/** A widget that is live with a prize that runs low or has run out. */
export interface PrizeAlert {
  widgetId: string;
  widgetName: string;
  prizes: Pick<PoolPrize, 'id' | 'label' | 'left' | 'supply'>[];
}
