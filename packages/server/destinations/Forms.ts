import type { Build } from '@claspo/common/build/types';
import type { ReleaseStore } from '../releases/ReleaseStore';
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

  /** Those of the live release, and those that the draft adds, so that a destination can be set up before publishing. */
  async current(widgetId: string): Promise<FormField[]> {
    const { live_release_id } = await findWidget(this.db, widgetId);
    const live = live_release_id ? await this.ofRelease(widgetId, live_release_id) : [];
    const manifests = manifestsOf(this.getBuild().components);
    const draft = formFields({ widget: await this.widgets.get(widgetId), manifests });
    return [...live, ...draft.filter(({ name }) => !live.some((field) => field.name === name))];
  }
}
