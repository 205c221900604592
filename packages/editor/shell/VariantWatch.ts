import { DRAFT_VARIANT, type VariantList } from '@claspo/common/api/abTests';
import { api, widgetPath } from '@popsmith/ui/api';
import type { VariantPlace } from '../config';

/** Knows the widget's variants and its running test, so that the code for them is fetched only where there are any. */
export class VariantWatch {
  list?: VariantList;
  #lastAsked = 0;

  constructor(
    readonly place: VariantPlace,
    private changed: () => void,
    signal: AbortSignal,
  ) {
    const reload = (): void => {
      if (!document.hidden) void this.reloadQuietly();
    };
    // A test may have been started or ended in another tab.
    document.addEventListener('visibilitychange', reload, { signal });
    void this.reloadQuietly();
  }

  get hasAny(): boolean {
    const { list, place } = this;
    return !!list && (list.items.length > 1 || !!list.running || place.variantId !== DRAFT_VARIANT);
  }

  async reload(): Promise<VariantList> {
    const asked = ++this.#lastAsked;
    const list = await api<VariantList>('GET', widgetPath(this.place.widgetId, '/variants'));
    if (asked === this.#lastAsked) this.list = list;
    this.changed();
    return list;
  }

  /** While the server cannot be reached, what was last known stays. */
  async reloadQuietly(): Promise<void> {
    await this.reload().catch(() => {});
  }
}
