import type { Manifest, Manifests } from '../manifest/types';
import { isRecord, own, toArray } from '../utils/objects';
import { expandPath, getAtPath, parsePath, setAtPath } from './propPath';
import type { NodeTexts, Widget, WidgetNode } from './types';
import { walkNodes } from './walk';

const EVERY_KEY = '[id]';

interface Rename {
  from: string[];
  to: string[];
}

/** The component that nodes of this name belong to. One that is built keeps its name, whoever else claims it. */
export function currentName(name: string, manifests: Manifests): string {
  if (own(manifests, name)) return name;
  return Object.values(manifests).find(({ formerNames }) => formerNames?.includes(name))?.name ?? name;
}

/** A path that has a default is in use, so what is stored there stays. */
function renamesOf(manifest: Manifest | undefined): Rename[] {
  return Object.entries(manifest?.formerProps ?? {})
    .flatMap(([to, former]) => toArray(former).map((from) => ({ from: parsePath(from), to: parsePath(to) })))
    .filter(({ from, to }) => to.length && getAtPath(manifest?.props, from) === undefined);
}

/** Where the rename takes a concrete path that is at or below its old one. */
function renamedPath(path: string[], { from, to }: Rename): string[] | undefined {
  const matches = from.every((segment, index) => segment === path[index] || segment === EVERY_KEY);
  if (!matches || path.length < from.length) return undefined;
  const keys = path.filter((_segment, index) => from[index] === EVERY_KEY);
  const start = to.map((segment) => (segment === EVERY_KEY ? (keys.shift() ?? segment) : segment));
  return [...start, ...path.slice(from.length)];
}

/** A value that was already written under the new name wins. The old one then stays, and is warned of as unread. */
function moveValue(props: object, from: string[], to: string[]): void {
  const value = getAtPath(props, from);
  const taken = getAtPath(props, to);
  if (value === undefined) return;
  if (taken === undefined) {
    setAtPath(props, from, undefined);
    setAtPath(props, to, value);
  } else if (isRecord(value) && isRecord(taken)) {
    for (const key of Object.keys(value)) moveValue(props, [...from, key], [...to, key]);
    if (!Object.keys(value).length) setAtPath(props, from, undefined);
  }
}

function moveTexts(texts: Record<string, string>, rename: Rename): void {
  for (const [path, text] of Object.entries(texts)) {
    const renamed = renamedPath(parsePath(path), rename)?.join();
    if (!renamed || Object.hasOwn(texts, renamed)) continue;
    texts[renamed] = text;
    Reflect.deleteProperty(texts, path);
  }
}

function renameProps({ id, props }: WidgetNode, renames: Rename[], tables: NodeTexts[]): void {
  for (const rename of renames) {
    for (const path of expandPath(props, rename.from)) {
      const renamed = renamedPath(path, rename);
      if (props && renamed) moveValue(props, path, renamed);
    }
    for (const table of tables) moveTexts(own(table, id) ?? {}, rename);
  }
}

/** Gives nodes the names that their components have now. Changes `widget` in place. */
export function followComponentRenames(widget: Pick<Widget, 'document'>, manifests: Manifests): void {
  for (const { node } of walkNodes(widget.document.views)) node.name = currentName(node.name, manifests);
}

/**
 * Follows the manifests' `formerNames` and `formerProps`, in nodes and their translations. Changes `widget` in place.
 * A node keeps its id and its field's name, which is what conditions go by.
 */
export function followRenames(widget: Widget, manifests: Manifests): void {
  followComponentRenames(widget, manifests);
  const tables = [widget.translations, widget.translationSources].flatMap((table) => Object.values(table ?? {}));
  for (const { node } of walkNodes(widget.document.views))
    renameProps(node, renamesOf(own(manifests, node.name)), tables);
}
