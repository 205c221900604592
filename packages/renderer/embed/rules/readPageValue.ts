import { findValue } from '@claspo/common/display/pageValues';
import type { Call, PageState } from '../types';

interface Globals {
  Popsmith: { set?(...args: unknown[]): unknown; push(...calls: Call[]): void };
  dataLayer?: unknown;
}

const globals = window as unknown as Globals;

/** A tag manager drops the oldest entries of a long data layer, and their values still hold. */
const lastFound = new Map<string, unknown>();

/** For a page whose API was made by a release that had no `set`. */
function addSet(): unknown[][] {
  const sets: unknown[][] = [];
  const api = globals.Popsmith;
  const push = api.push.bind(api);
  api.set = (...args) => sets.push(args);
  api.push = (...calls) => calls.forEach((call) => (call[0] === 'set' ? sets.push(call.slice(1)) : push(call)));
  return sets;
}

/** `set` takes an object, or a name and a value. */
const valuesIn = (name: unknown, value: unknown): unknown => (typeof name === 'string' ? { [name]: value } : name);

function valuesOf(page: PageState): Record<string, unknown> {
  page.sets ??= addSet();
  page.values ??= {};
  for (const [name, value] of page.sets.splice(0)) Object.assign(page.values, valuesIn(name, value));
  return page.values;
}

/** `gtag` pushes its arguments: `('set', values)` or `('event', name, values)`. */
function holderOf(entry: unknown): unknown {
  const args = (entry ?? []) as unknown[];
  if (args[0] === 'set') return valuesIn(args[1], args[2]);
  if (args[0] === 'event') return args[2];
  return Array.isArray(entry) ? undefined : entry;
}

/** The latest entry that says anything about the name counts. Reading the list leaves its `push` to the tag manager. */
function readDataLayer(name: string): unknown {
  const entries = Array.isArray(globals.dataLayer) ? (globals.dataLayer as unknown[]) : [];
  for (let index = entries.length - 1; index >= 0; index--) {
    const value = findValue(holderOf(entries[index]) ?? {}, name);
    if (value === undefined) continue;
    lastFound.set(name, value);
    break;
  }
  return lastFound.get(name);
}

/** A value that the page gives. `Popsmith.set` goes before the data layer. */
export const readPageValue = (page: PageState, name: string): unknown =>
  findValue(valuesOf(page), name) ?? readDataLayer(name);
