import type { Build } from '@claspo/common/build/types';
import { SAMPLE_CODE } from '@claspo/common/prizes/labels';
import type { PrizeLabel, WonPrize } from '@claspo/common/prizes/types';
import { listVariants, VariantStore } from '../abtests/VariantStore';
import { isPublished } from '../releases/LiveWidgets';
import type { ReleaseStore } from '../releases/ReleaseStore';
import { liveReleasesOf } from '../releases/splits';
import type { Database } from '../storage/tables';
import { manifestsOf } from '../widgets/components';
import { findWidget, type WidgetStore } from '../widgets/WidgetStore';
import { formFields, type FormField } from './formFields';

/** Finds a widget's fields. */
export class Forms {
  constructor(
    private db: Database,
    private widgets: WidgetStore,
    private releases: ReleaseStore,
    private getBuild: () => Build,
  ) {}

  async ofRelease(widgetId: string, releaseId: string): Promise<FormField[]> {
    return formFields(await this.releases.get(widgetId, releaseId));
  }

  /** Those of the live releases, and those that the drafts add, so that a destination can be set up before publishing. */
  async current(widgetId: string): Promise<FormField[]> {
    const widget = await findWidget(this.db, widgetId);
    const fields: FormField[] = [];
    const add = (more: FormField[]): unknown =>
      fields.push(...more.filter(({ name }) => !fields.some((field) => field.name === name)));
    if (isPublished(widget)) for (const id of liveReleasesOf(widget)) add(await this.ofRelease(widgetId, id));
    const manifests = manifestsOf(this.getBuild().components);
    const variants = new VariantStore(this.db, this.widgets, this.getBuild);
    for (const { id } of await listVariants(this.db, widgetId))
      add(formFields({ widget: await variants.get(widgetId, id), manifests }));
    return fields;
  }

  /** For a test, which must not use up a real code. Nothing for a widget without a pool. */
  async examplePrize(widgetId: string): Promise<WonPrize | undefined> {
    const labels = JSON.parse((await findWidget(this.db, widgetId)).prize_labels ?? '[]') as PrizeLabel[];
    const prize = labels.find(({ noPrize }) => !noPrize);
    return prize && { id: prize.id, label: prize.label, code: SAMPLE_CODE };
  }
}
