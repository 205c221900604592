import type { Build } from '@claspo/common/build/types';
import { sameWidget } from '@claspo/common/document/sameWidget';
import type { Widget } from '@claspo/common/document/types';
import { mapValues } from '@claspo/common/utils/mapValues';
import { setImmediate } from 'node:timers/promises';
import { HttpError } from '../http/HttpError';
import type { ImageLibrary } from '../images/ImageLibrary';
import type { Database } from '../storage/tables';
import { upgradeNodes } from '../widgets/components';
import type { Snapshot } from './prepareRelease';

/** Releases in the form of drafts: to compare a draft with, and to start again from. */
export class ReleaseDrafts {
  constructor(
    private db: Database,
    private images: ImageLibrary,
    private getBuild: () => Build,
  ) {}

  async snapshotOf(widgetId: string, id: string): Promise<Snapshot> {
    const query = this.db.selectFrom('releases').select('snapshot').where('widget_id', '=', widgetId);
    const row = await query.where('id', '=', id).executeTakeFirst();
    if (!row) throw new HttpError(404, `The widget has no release "${id}".`);
    return JSON.parse(row.snapshot) as Snapshot;
  }

  /** The release's widget as it would open today, had it stayed the draft. */
  asDraft({ widget, manifests }: Snapshot, publicUrl: string): Promise<Widget> {
    const versions = mapValues(manifests, ({ version }) => version ?? '');
    return this.images.rehost(upgradeNodes(widget, versions, this.getBuild()), publicUrl);
  }

  /** With `underAnyName`, a draft that was only renamed counts too. */
  async isInSomeRelease(widgetId: string, draft: Widget, publicUrl: string, underAnyName = false): Promise<boolean> {
    const query = this.db.selectFrom('releases').select('id').where('widget_id', '=', widgetId);
    for (const { id } of await query.orderBy('number', 'desc').execute()) {
      const published = await this.asDraft(await this.snapshotOf(widgetId, id), publicUrl);
      if (sameWidget(underAnyName ? { ...draft, name: published.name } : draft, published)) return true;
      // Visitors get their turn between releases.
      await setImmediate();
    }
    return false;
  }
}
