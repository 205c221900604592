import type { Call, FormCall, PageState, WidgetHandle } from './types';

/** Finds `window.Popsmith`, or makes it out of the array in which the page queued its calls. */
export const joinPage = (): PageState => {
  const global = window as { Popsmith?: Call[] & { _?: PageState } };
  const found = global.Popsmith;
  if (found?._) return found._;

  // The name may also be that of an element with this id.
  const queue: Call[] = found?.splice ? found : [];
  const widgets = new Map<string, WidgetHandle>();
  const events = new EventTarget();
  const sets: unknown[][] = [];
  /** Calls for widgets whose script has not run yet. */
  const waiting: Call[] = [];

  const push = (...calls: Call[]): void =>
    calls.forEach(([name, ...args]) => (api as Record<string, (...args: unknown[]) => void>)[name]?.(...args));
  const command =
    (name: string) =>
    (id?: string, ...args: unknown[]) => {
      // What a handle has no method for goes to its form.
      const run = (widget: WidgetHandle): void =>
        ((widget as unknown as Record<string, WidgetHandle['form']>)[name] ?? widget.form)?.(name as FormCall, args);
      if (!id) widgets.forEach(run);
      else if (widgets.get(id)) run(widgets.get(id) as WidgetHandle);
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
  const api: Record<string, unknown> & { _: PageState } = {
    _: state,
    push,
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
  for (const name of ['open', 'close', 'destroy', 'fill', 'reset', 'addValidator']) api[name] = command(name);
  global.Popsmith = Object.assign(queue, api);
  push(...queue.splice(0));
  return state;
};
