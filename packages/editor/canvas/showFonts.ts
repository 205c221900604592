import { FontShelf } from '@popsmith/ui/brand/FontShelf';
import type { Store } from '../state/Store';
import type { Frame } from './Frame';

/** Has the frame show web fonts. With a `signal`, it follows the widget and the uploads until that aborts. */
export function showFonts(frame: Frame, store: Store, signal?: AbortSignal): void {
  if (!store.config.fonts) return;
  const shelf = FontShelf.of(store.config.fonts);
  let seen: unknown;
  const follow = (): void => {
    const { widget } = store.state;
    if (shelf.fonts || seen === widget) return;
    seen = widget;
    void shelf.showFor(widget, frame.window);
  };
  shelf.showIn(frame.window);
  follow();
  if (!signal) return;
  store.subscribe(follow, signal);
  shelf.events.on('change', () => shelf.showIn(frame.window), signal);
}
