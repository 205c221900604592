import { evaluateConditions } from '@claspo/common/conditions/evaluate';
import { getAtPath, parsePath, type PathLike } from '@claspo/common/document/propPath';
import type { Environment, Widget, WidgetNode } from '@claspo/common/document/types';
import { isAmong, VALUE_CONTROLS, type PaneControlModel } from '@claspo/common/manifest/controls';
import { isStyleList, resolveModel, type Resolved, type ResolvedItem } from '@claspo/common/manifest/resolveModel';
import type { Manifest } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import type { EditorConfig, Localized } from '../../config';
import { displayOf, type Display } from '../../state/displayConditions';
import { localize } from '../../state/labels';
import { placeOf } from '../../state/nodeIndex';
import type { EditorState } from '../../state/types';
import { cssName } from '../css/cssName';
import type { Scope, Write } from '../scopes/Scope';
import { withWrites } from '../scopes/withWrites';
import type { Change, ControlContext, ControlDefinition, FieldsDialog, Request } from '../types';
import { Loader } from './Loader';
import { Reads } from './Reads';
import { registryOf } from './Registry';
import { renderItems } from './renderItems';

/** The editor's own panes bring definitions that no manifest is meant to name. */
export type ControlModel = Resolved<PaneControlModel> & { definition?: ControlDefinition };

export const definitionOf = (scope: Scope, model: ControlModel): ControlDefinition | undefined =>
  model.definition ?? registryOf(scope.store).controls.get(model.name);

export function pathOf({ path, params }: ControlModel, { path: fallback }: ControlDefinition = {}): string[] {
  // A group's style list is no address for a control that knows its own prop.
  if (!fallback || (path.length && !isStyleList(path))) return path;
  return parsePath(typeof fallback === 'function' ? fallback((params ?? {}) as Record<string, unknown>) : fallback);
}

let count = 0;

/** A model, its definition and its scope, joined. It needs no DOM, so Publish checks panes that were never opened. */
export class Control implements ControlContext {
  readonly id = `control-${++count}`;
  readonly path: string[];
  readonly params: Record<string, unknown>;
  readonly state: Record<string, unknown> = {};
  readonly reads = new Reads();
  /** These are kept apart from `reads`, because the canvas draws later than the store changes. */
  readonly canvasReads = new Reads();
  loader?: Loader;
  #scopes = new Map<number | undefined, Scope>();

  constructor(
    readonly scope: Scope,
    readonly model: ControlModel,
    readonly definition: ControlDefinition,
    readonly refresh: () => void = () => {},
  ) {
    this.path = pathOf(model, definition);
    const { params, valueTransformers } = model;
    this.params = (valueTransformers ? { valueTransformers, ...params } : (params ?? {})) as Record<string, unknown>;
  }

  get label(): string {
    const given = this.params.label ?? this.definition.label;
    const last = this.path.at(-1) ?? this.model.name.toLowerCase();
    const words = last.replace(/[A-Z]/g, ' $&').replaceAll('_', ' ').trim().toLowerCase();
    return localize((given as Localized | undefined) || words.charAt(0).toUpperCase() + words.slice(1));
  }

  get value(): unknown {
    const stored = this.get(this.path);
    if (stored == null) return this.model.default ?? this.definition.defaultValue;
    return this.definition.load ? this.definition.load(stored, this) : stored;
  }

  get nodeId(): string | undefined {
    return this.scope.nodeId;
  }

  get node(): WidgetNode | undefined {
    return this.reads.track(() => placeOf(this.scope.store.state.widget, this.nodeId)?.node, true);
  }

  get manifest(): Manifest | undefined {
    return this.watch(({ widget, manifests }) => own(manifests, placeOf(widget, this.nodeId)?.node.name ?? ''));
  }

  get widget(): Widget {
    return this.reads.track(() => this.scope.store.state.widget, true);
  }

  get environment(): Environment {
    return this.watch((state) => state.environment);
  }

  get language(): string {
    return this.watch((state) => state.language);
  }

  get config(): EditorConfig {
    return this.scope.store.config;
  }

  /** What the model's `displayCondition` says. */
  get display(): Display {
    return this.watch((state) => displayOf(state, this.nodeId, this.model));
  }

  get lacksAddress(): boolean {
    // The fields of an object that has none start at the props.
    const needsOne = isAmong(VALUE_CONTROLS, this.model) && this.model.name !== 'OBJECT';
    return needsOne && !!this.scope.isProps && !this.path.length;
  }

  get isVisible(): boolean {
    const holds = evaluateConditions(this.model.showIf ?? [], this.get, { conditions: {}, today: '' });
    return holds && this.display.isShown && (this.definition.visible?.(this) ?? true);
  }

  // Arrow functions, so that a definition can destructure its context.

  watch = <T>(select: (state: EditorState) => T): T => this.reads.track(() => select(this.scope.store.state));

  get = (path: PathLike): unknown => this.reads.track(() => this.scope.read(parsePath(path)));

  set = (value: unknown): void =>
    this.setAt(this.path, this.definition.save && value !== undefined ? this.definition.save(value, this) : value);

  setAt = (path: PathLike, value: unknown): void => this.setMany([[path, value]]);

  setMany = (changes: Change[]): void =>
    this.scope.write(
      changes.map(([path, value]) => [parsePath(path), value]),
      this.id,
    );

  computedStyle = (element: string, property: string): string =>
    this.canvasReads.track(() => {
      const host = this.nodeId === undefined ? undefined : this.scope.store.canvasElement?.(this.nodeId);
      const target =
        element === 'host' ? host : host?.shadowRoot?.querySelector(`[cl-element="${CSS.escape(element)}"]`);
      const style = target?.ownerDocument.defaultView?.getComputedStyle(target);
      return style?.getPropertyValue(cssName(property)).trim() ?? '';
    });

  request = <T>(load: (context: ControlContext, signal: AbortSignal) => T | Promise<T>): Request<T> => {
    this.loader ??= new Loader(new Control(this.scope, this.model, this.definition), this.refresh);
    return this.loader.request(load);
  };

  renderFields = (index?: number): unknown => renderItems(this.fields, this.scopeInside(index));

  openDialog = async <T>(dialog: FieldsDialog<T>): Promise<T | undefined> =>
    this.scope.store.openFieldsDialog?.(this.scope, dialog);

  get fieldsModel(): FieldsDialog<unknown>['fields'] {
    const { fields = [] } = this.definition;
    return typeof fields === 'function' ? fields(this) : fields;
  }

  get fields(): ResolvedItem[] {
    return resolveModel(this.fieldsModel, this.environment);
  }

  /** The scope of this control's fields, or of those of one item of its list. */
  scopeInside(index?: number): Scope {
    const known = this.#scopes.get(index);
    if (known) return known;
    const at = index === undefined ? [] : [String(index)];
    // What the fields read is their business, and must not count as read by this control.
    const whole = (): Control => new Control(this.scope, this.model, this.definition);

    const write = (writes: Write[], gesture?: string): void => {
      // Removing a list's item would move the others up under the caret.
      const inside = writes.map(([path, value]): Write => [
        [...at, ...path],
        at.length && !path.length ? (value ?? null) : value,
      ]);
      const { load, save } = this.definition;
      if (!load && !save && this.scope.read(this.path) != null) {
        return this.scope.write(
          inside.map(([path, value]) => [[...this.path, ...path], value]),
          gesture,
        );
      }
      const next = withWrites(whole().value, inside);
      this.scope.write([[this.path, save ? save(next, whole()) : next]], gesture);
    };

    const scope: Scope = {
      ...this.scope,
      isProps: false,
      prefix: [...this.scope.prefix, ...this.path, ...at],
      read: (path) => getAtPath(whole().value, [...at, ...path]),
      write,
    };
    this.#scopes.set(index, scope);
    return scope;
  }
}
