import type { Call, FormCall, PageState, WidgetHandle } from './types';

/** Finds `window.Popsmith`, or makes it out of the array in which the page queued its calls. */
export function joinPage(): PageState {
  const global = window as { Popsmith?: { _?: PageState } };
  const found = global.Popsmith;
  if (found?._) return found._;

  const queue: Call[] = Array.isArray(found) ? found : [];
  const widgets = new Map<string, WidgetHandle>();
  const events = new EventTarget();
  const sets: unknown[][] = [];
  /** Calls for widgets whose script has not run yet. */
  const waiting: Call[] = [];

  const push = (...calls: Call[]): void =>
    calls.forEach(([name, ...args]) =>
      (api as unknown as Record<string, (...args: unknown[]) => void>)[name]?.(...args),
    );
  const command = (name: 'open' | 'close' | 'destroy') => (id?: string) => {
    if (!id) widgets.forEach((widget) => widget[name]());
    else if (widgets.has(id)) widgets.get(id)?.[name]();
    else waiting.push([name, id]);
  };
  const onForm =
    (name: FormCall) =>
    (id: string, ...args: unknown[]) => {
      if (widgets.has(id)) widgets.get(id)?.form?.(name, args);
      else waiting.push([name, id, ...args]);
    };
  const state: PageState = {
    widgets,
    events,
    sets,
    add(id, handle) {
      widgets.set(id, handle);
      push(...waiting.splice(0));
    },
  };
  const api = {
    _: state,
    push,
    open: command('open'),
    close: command('close'),
    destroy: command('destroy'),
    fill: onForm('fill'),
    reset: onForm('reset'),
    addValidator: onForm('addValidator'),
    explain: (id: string) => widgets.get(id)?.explain() ?? { showing: false, reason: 'not-loaded' },
    on(name: string, listener: (detail: unknown) => void) {
      const call = (event: Event): void => listener((event as CustomEvent).detail);
      events.addEventListener(name, call);
      return () => events.removeEventListener(name, call);
    },
    set: (...args: unknown[]) => sets.push(args),
    consent(granted = true) {
      state.consent = !!granted;
      events.dispatchEvent(new Event('consent'));
    },
  };
  global.Popsmith = Object.assign(queue, api);
  push(...queue.splice(0));
  return state;
}
