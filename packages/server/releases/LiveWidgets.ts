import { RecentReads } from '../storage/RecentReads';
import { Slices } from '../storage/slices';
import type { Database } from '../storage/tables';
import type { WidgetRecord } from '../widgets/WidgetStore';

/** What visitors' requests need of a widget. */
const COLUMNS = [
  'id',
  'live_release_id',
  'script_hash',
  'split',
  'paused',
  'allowed_origins',
  'notes_sign_ups',
  'updated_at',
  'prize_labels',
] as const;

type MaybePublished = Pick<WidgetRecord, (typeof COLUMNS)[number]>;

export type PublishedWidget = MaybePublished & { live_release_id: string; script_hash: string };

export const isPublished = (widget: MaybePublished | undefined): widget is PublishedWidget => !!widget?.live_release_id;

const ifPublished = (widget: MaybePublished | undefined): PublishedWidget | undefined =>
  isPublished(widget) ? widget : undefined;

const MOST_WIDGETS = 20_000;
const PAGE = 250;

/** What each published widget shows its visitors, from memory. */
export class LiveWidgets extends RecentReads<PublishedWidget> {
  constructor(private db: Database) {
    const find = db.selectFrom('widgets').select(COLUMNS);
    super(async (id) => ifPublished(await find.where('id', '=', id).executeTakeFirst()), MOST_WIDGETS);
  }

  /** Reads every published widget, also those that nobody has asked this server for. */
  async readAll(): Promise<PublishedWidget[]> {
    const startedAt = performance.now();
    const published = this.db.selectFrom('widgets').select(COLUMNS).where('live_release_id', 'is not', null);
    const slices = new Slices(this.db, 'read', PAGE);
    const widgets: PublishedWidget[] = [];
    let isWhole = false;
    while (!isWhole && widgets.length < MOST_WIDGETS) {
      await slices.next(async (rows) => {
        const readAt = performance.now();
        const page = await published
          .where('id', '>', widgets.at(-1)?.id ?? '')
          .orderBy('id')
          .limit(rows)
          .execute();
        for (const widget of page) this.note(widget.id, ifPublished(widget), readAt);
        widgets.push(...page.filter(isPublished));
        isWhole = page.length < rows;
      });
    }
    if (isWhole) this.forgetUnseen(startedAt);
    return widgets;
  }
}
