import type { ElementStyles, StyleAttributes } from '@claspo/common/document/types';
import { isStyleList } from '@claspo/common/manifest/resolveModel';
import { isRecord, own } from '@claspo/common/utils/objects';
import { setCss } from '@claspo/renderer/styles/applyStyles';
import { textOf } from '@popsmith/ui/textOf';
import type { ControlContext } from '../types';
import { cssName } from './cssName';

export type StyleContext = Pick<ControlContext, 'path' | 'get' | 'setMany' | 'watch' | 'computedStyle' | 'environment'>;

const ATTRIBUTES = /^(style|\w+Style)Attributes$/;
const ELEMENT = /^\[element=(.*)\]$/;

/** The path of the attributes themselves. A model's path may stop at the style list or go on to one key. */
function attributesPath(path: readonly string[], element: string | undefined): string[] {
  const entryAt = path.findIndex((segment) => ELEMENT.test(segment));
  const whole = path.length ? [...path] : ['styles'];
  const list = entryAt < 0 ? whole : path.slice(0, entryAt);
  if (entryAt < 0 && !isStyleList(list)) return list;
  const entry = element ? `[element=${element}]` : (path[entryAt] ?? '[element=host]');
  return [...list, entry, path.find((segment) => ATTRIBUTES.test(segment)) ?? 'styleAttributes'];
}

/** The style attributes that a control edits, read as the renderer lays them over one another. */
export class ElementStyle {
  readonly path: string[];
  /** Undefined for attributes that belong to no element, such as a text class's. */
  readonly element: string | undefined;
  #context: StyleContext;

  constructor(context: StyleContext, element?: string, attributesKey?: string) {
    const path = attributesPath(context.path, element);
    this.element = ELEMENT.exec(path.at(-2) ?? '')?.[1];
    this.path = attributesKey ? [...path.slice(0, -1), attributesKey] : path;
    this.#context = context;
  }

  /** The paths of the element's entries in `styles` and in this environment's `adaptiveStyles`, lowest first. */
  get entryPaths(): string[][] {
    if (!this.element || !isStyleList(this.path.slice(0, -2))) return [this.path.slice(0, -1)];
    return [['styles'], ['adaptiveStyles', this.#context.environment]].map((list) => [
      ...list,
      `[element=${this.element}]`,
    ]);
  }

  get #layers(): StyleAttributes[] {
    const layers = this.entryPaths.map((entry) => this.#context.get([...entry, ...this.path.slice(-1)]));
    return layers.filter(isRecord) as StyleAttributes[];
  }

  /** The entry that names the text class in force, and that class. */
  get textClass(): { path: string[]; id?: string; others: string[] } {
    const classes = this.#context.watch(({ widget }) => Object.keys(widget.document.shared.textClasses ?? {}));
    const entries = this.entryPaths.map((entry) => {
      const path = [...entry, 'classes' satisfies keyof ElementStyles];
      const names = textOf(this.#context.get(path)).match(/\S+/g) ?? [];
      return {
        path,
        id: names.findLast((name) => classes.includes(name)),
        others: names.filter((name) => !classes.includes(name)),
      };
    });
    const addressed = entries.find(({ path }) => path[0] === this.path[0]);
    return entries.findLast(({ id }) => id) ?? addressed ?? { path: [], others: [] };
  }

  /** As it is stored; undefined where it is not set. */
  stored(key: string): StyleAttributes[string] {
    return this.#layers.map((layer) => own(layer, key)).findLast((value) => value != null);
  }

  /** The value as CSS, also where a shorthand sets it. Empty where it is not set. */
  get(key: string): string {
    const { style } = document.createElement('div');
    for (const layer of this.#layers) setCss(style, layer);
    const stored = this.stored(key);
    const isSplit = /^(margin|padding|border)[A-Z]/.test(key);
    const effective = isSplit && style.getPropertyValue(cssName(key));
    return effective || (typeof stored === 'string' || typeof stored === 'number' ? String(stored) : '');
  }

  /** What the canvas shows, wherever that comes from. */
  computed(key: string): string {
    return this.element && this.path.at(-1) === 'styleAttributes' ? this.#context.computedStyle(this.element, key) : '';
  }

  /** For an input: the value, and while there is none, what applies in its place. */
  field(key: string): { value: string; fallback: string; onInput(css: string | undefined): void } {
    const value = this.get(key);
    return { value, fallback: value ? '' : this.computed(key), onInput: (css) => this.set({ [key]: css }) };
  }

  shown(key: string): string {
    return this.get(key) || this.computed(key);
  }

  set(attributes: StyleAttributes): void {
    this.#context.setMany(Object.entries(attributes).map(([key, value]) => [[...this.path, key], value]));
  }
}
