import type { WidgetStorage } from './types';

/** Keeps values in `localStorage` where that is allowed and works, and else for as long as the page lives. */
export const createStorage = (prefix: string, allowed: () => boolean, events: EventTarget): WidgetStorage => {
  const memory = new Map<string, unknown>();
  const attempt = (use: () => unknown): unknown => {
    try {
      return use();
    } catch {
      // Blocked, full, or holding something that is not ours.
    }
  };
  const get = (key: string): unknown =>
    (allowed() ? attempt(() => JSON.parse(localStorage[prefix + key] as string)) : undefined) ?? memory.get(key);
  const set = (key: string, value: unknown): void => {
    memory.set(key, value);
    if (allowed())
      attempt(() =>
        value == null
          ? localStorage.removeItem(prefix + key)
          : localStorage.setItem(prefix + key, JSON.stringify(value)),
      );
  };

  events.addEventListener('consent', () => {
    if (allowed()) memory.forEach((_, key) => set(key, get(key)));
    else
      attempt(() => {
        for (const key in localStorage) if (key.startsWith(prefix)) localStorage.removeItem(key);
      });
  });
  return { get, set };
};
