import type { LiveWidget } from '@claspo/renderer/widget/LiveWidget';
import { accessoriesOf } from '../state/accessories';
import type { EditorState } from '../state/types';
import type { Sdk } from './Frame';

/** Keeps the close button and its kind on the canvas. Each stands in a host with `data-accessory`. */
export class DrawnAccessories {
  #elements = new Map<string, HTMLElement>();
  #drawnFrom: unknown[] = [];
  #aborter?: AbortController;

  elementOf(name: string | undefined): HTMLElement | undefined {
    return this.#elements.get(name ?? '');
  }

  draw(sdk: Sdk, live: LiveWidget, { widget, environment, language }: EditorState): void {
    const { layout, display, document } = widget;
    const { launcherLabel, teaserText } = live.options.pack;
    const inputs = [live, layout, display, document.shared, environment, language, launcherLabel, teaserText];
    if (inputs.every((input, at) => input === this.#drawnFrom[at])) return;
    this.#drawnFrom = inputs;
    this.#aborter?.abort();
    this.#aborter = new AbortController();
    this.#elements.clear();

    const { signal } = this.#aborter;
    for (const { name } of accessoriesOf(widget).filter((one) => one.isOn(widget))) {
      const host = live.host.ownerDocument.createElement('div');
      host.dataset.accessory = name;
      live.host.parentElement?.append(host);
      signal.addEventListener('abort', () => host.remove());
      this.#elements.set(name, sdk.drawAccessory[name](host.attachShadow({ mode: 'open' }), live, widget, signal));
    }
  }
}
