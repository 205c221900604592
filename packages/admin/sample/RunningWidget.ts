import type { Widget } from '@claspo/common/document/types';
import { joinPage } from '@claspo/renderer/embed/pageApi';
import { startWidget } from '@claspo/renderer/embed/startWidget';
import { request, widgetPath } from '@popsmith/ui/api';
import { whyHeld, type Reason } from './whyHeld';

/** A widget tells the page when it shows and closes, but not when it starts to wait for something else. */
const POLL_MS = 250;

/** `Popsmith.open` passes over triggers and frequency, but obeys these. */
const isTargeting = (reason: Reason): boolean => /-not-targeted$|^(url-excluded|not-started|ended)$/.test(reason);

export interface Hold {
  text: string;
  /** Missing where it would not help. */
  showNow?: () => void;
}

/** A published widget whose script has been put on the sample page. */
export class RunningWidget {
  #page = joinPage();
  #published?: Promise<Widget | undefined>;

  constructor(
    private id: string,
    private script: HTMLScriptElement,
    private isSignedIn: boolean,
  ) {}

  /** Calls `tell` with what holds the widget back, or with nothing, each time that this changes. */
  watch(tell: (hold?: Hold) => void): void {
    let last: Reason | undefined;
    const look = async (): Promise<void> => {
      const { reason, release } = this.#page.widgets.get(this.id)?.explain() ?? {};
      if (!reason || reason === last) return;
      last = reason;
      const display = whyHeld(reason) ? (await this.#widgetOf(release))?.display : undefined;
      const text = whyHeld(reason, display);
      if (reason !== last) return;
      const showNow = reason === 'no-place' ? undefined : (): void => this.#showNow();
      tell(text ? { text, showNow } : undefined);
    };
    setInterval(() => void look(), POLL_MS);
    void look();
  }

  async #widgetOf(release: string | undefined): Promise<Widget | undefined> {
    if (!this.isSignedIn || !release) return;
    return (this.#published ??= request<Widget>('GET', widgetPath(this.id, `/releases/${release}`)).catch(
      () => undefined,
    ));
  }

  /** A targeted widget always keeps its code in a file apart from its rules, so it can be started without them. */
  #showNow(): void {
    const { id, script } = this;
    const { widgets } = this.#page;
    const { reason, release } = widgets.get(id)?.explain() ?? {};
    if (reason && release && isTargeting(reason)) {
      widgets.get(id)?.destroy();
      widgets.delete(id);
      startWidget({ id, release, script, importUrl: (url) => import(/* webpackIgnore: true */ url) });
    }
    widgets.get(id)?.open();
  }
}
