import { getAtPath, parsePath, setAtPath } from '@claspo/common/document/propPath';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { ElementStyles, WidgetNode } from '@claspo/common/document/types';
import type { Manifests } from '@claspo/common/manifest/types';
import { isRecord, own } from '@claspo/common/utils/objects';
import { followWhereEqual } from '../commands/writeMobileStyle';
import { writeProp } from '../commands/writeProp';
import { isLocked } from '../state/locks';

/** What a layout asks of a view: room to be tall and wide, to be narrow, or to be low. */
export type Shape = 'card' | 'box' | 'bar';

/** Null takes a style away. */
export type Css = Record<string, string | null>;

/** Kept on a node as `reshaped`, so that it can have its first shape back. Visitors do not get it. */
export interface Reshaped {
  from: Shape;
  /** Prop path → what it held, or null for nothing. */
  before: Record<string, unknown>;
  /** The node was made for the new shape, and only holds others together. */
  isWrapper?: boolean;
}

export function reshapedOf({ reshaped }: WidgetNode): Reshaped | undefined {
  return isRecord(reshaped) && isRecord(reshaped.before) ? (reshaped as unknown as Reshaped) : undefined;
}

/** Changes the props of nodes that are not frozen, and remembers what they held. */
export class Restyler {
  constructor(
    readonly manifests: Manifests,
    readonly from: Shape,
  ) {}

  typeOf({ name }: WidgetNode): string {
    return own(this.manifests, name)?.componentType ?? '';
  }

  /** Marks the node as being in the new shape, also when nothing in it has to change. */
  note(node: WidgetNode): Reshaped {
    node.reshaped = reshapedOf(node) ?? { from: this.from, before: {} };
    return node.reshaped as Reshaped;
  }

  get(node: WidgetNode, path: string): unknown {
    const props = resolveProps(node, own(this.manifests, node.name));
    const { desktop, mobile = desktop } = props.adaptiveStyles ?? {};
    return getAtPath({ ...props, adaptiveStyles: { desktop, mobile } }, path);
  }

  set(node: WidgetNode, values: Record<string, unknown>): void {
    if (isLocked(node, 'edit')) return;
    const { before } = this.note(node);
    for (const path of Object.keys(values)) if (!(path in before)) before[path] = this.get(node, path) ?? null;
    write(node, values, this.manifests);
  }

  /** `onPhone` says what differs there. */
  style(node: WidgetNode, element: string, css: Css, onPhone: Css = {}): void {
    const at = (environment: string, key: string): string =>
      `adaptiveStyles,${environment},[element=${element}],styleAttributes,${key}`;
    this.set(node, {
      ...Object.fromEntries(Object.entries(css).map(([key, value]) => [at('desktop', key), value])),
      ...Object.fromEntries(Object.entries({ ...css, ...onPhone }).map(([key, value]) => [at('mobile', key), value])),
    });
  }
}

const isOnMobile = (path: string): boolean => path.startsWith('adaptiveStyles,mobile');

/** Desktop goes first, since mobile stores how it differs from that. */
function write(node: WidgetNode, values: Record<string, unknown>, manifests: Manifests): void {
  for (const [path, value] of Object.entries(values).sort(([a], [b]) => Number(isOnMobile(a)) - Number(isOnMobile(b))))
    writeProp(node, own(manifests, node.name), parsePath(path), value ?? undefined);
}

const isEmpty = (value: unknown): boolean => !!value && typeof value === 'object' && !Object.keys(value).length;

/** Drops the lists and entries that a restored node is left with, which would cost visitors the code for styles. */
function tidy({ props = {} }: WidgetNode): void {
  for (const path of ['styles', 'adaptiveStyles,desktop']) {
    const list = getAtPath(props, path);
    if (!Array.isArray(list)) continue;
    const used = (list as ElementStyles[]).filter((entry) =>
      Object.entries(entry ?? {}).some(([key, value]) => key !== 'element' && !isEmpty(value)),
    );
    setAtPath(props, path, used.length ? used : undefined);
  }
  if (isEmpty(props.adaptiveStyles)) delete props.adaptiveStyles;
  if (isEmpty(props.content)) delete props.content;
}

/** Gives a node and all inside it their first shape back. What was changed by hand in other props stays. */
export function restore(node: WidgetNode, manifests: Manifests): void {
  const reshaped = reshapedOf(node);
  if (reshaped && !isEmpty(reshaped.before)) {
    write(node, reshaped.before, manifests);
    // What differed on mobile only in the other shape would otherwise stay cut off from desktop.
    const onMobile = Object.keys(reshaped.before)
      .filter(isOnMobile)
      .map((path) => parsePath(path).slice(2));
    followWhereEqual(node, own(manifests, node.name), onMobile);
    tidy(node);
  }
  delete node.reshaped;
  if (!node.children) return;
  node.children = node.children.flatMap((child) => {
    const isOnlyWrapper = reshapedOf(child)?.isWrapper && !child.props?.conditions?.length;
    restore(child, manifests);
    return isOnlyWrapper ? (child.children ?? []) : child;
  });
}
