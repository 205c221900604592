// What names a field or one of its answers is rewritten when that changes.
import { expandComparison } from '@claspo/common/conditions/evaluate';
import type { Comparison } from '@claspo/common/conditions/types';
import { optionValue, sortedOptions } from '@claspo/common/document/options';
import { resolveProps } from '@claspo/common/document/resolveProps';
import { rowName, sortedRows } from '@claspo/common/document/rows';
import type { ControlOption, Widget, WidgetNode } from '@claspo/common/document/types';
import { walkNodes, type PlacedNode } from '@claspo/common/document/walk';
import { renameMergeTag } from '@claspo/common/i18n/placeholders';
import { MAIL_KINDS } from '@claspo/common/mail/types';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import { dependsOn, fieldPath, fieldPaths, mapComparisons, refersTo, repointed } from '../state/fields';
import { locate, snapshot } from './locate';
import { writeProp } from './writeProp';

function rewriteConditions(draft: Widget, field: string, change: (comparison: Comparison) => Comparison): void {
  for (const { node } of walkNodes(snapshot(draft).document.views)) {
    if (!dependsOn(node, [field])) continue;
    const props = locate(draft, node.id)?.node.props;
    if (props) props.conditions = mapComparisons(node.props?.conditions ?? [], change);
  }
}

function rewriteMergeTags(draft: Widget, from: string, to: string, others: string[]): void {
  const rewrite = (texts: Record<string, unknown> = {}): void => {
    for (const [key, text] of Object.entries(texts))
      if (typeof text === 'string') texts[key] = renameMergeTag(text, from, to, others);
  };
  for (const { node } of walkNodes(draft.document.views)) rewrite(node.props?.content ?? {});
  for (const kind of MAIL_KINDS) rewrite((draft.mail?.[kind] ?? {}) as Record<string, unknown>);
  for (const byLanguage of [draft.translations, draft.translationSources])
    for (const byNode of Object.values(byLanguage ?? {})) Object.values(byNode).forEach(rewrite);
}

/** Points conditions and merge tags at a field's new path, unless another field still answers to the old one. */
export function followPath(draft: Widget, manifests: Manifests, from: string, to: string): void {
  if (from === to) return;
  const paths = fieldPaths(snapshot(draft).document.views, manifests);
  if (paths.includes(from)) return;
  // A field that is named `a.b` is no part of `a`.
  const others = paths.filter((path) => path !== to && !path.includes('.*.'));
  rewriteConditions(draft, from, (comparison) =>
    others.includes(comparison[0]) ? comparison : repointed(comparison, from, to),
  );
  // A merge tag cannot read a list's rows.
  if (!(from + to).includes('.*.')) rewriteMergeTags(draft, from, to, others);
}

/** Old value → new, of the options whose value no other has or had. */
function changedValues(before: ControlOption[], after: ControlOption[]): Map<string, string> {
  const [was, is] = [before.map(optionValue), after.map(optionValue)];
  const isSole = (values: string[], value: string): boolean => values.indexOf(value) === values.lastIndexOf(value);
  return new Map(
    after.flatMap((option): [string, string][] => {
      const [from, to] = [was[before.findIndex(({ id }) => id === option.id)], optionValue(option)];
      return from !== undefined && !is.includes(from) && isSole(is, to) ? [[from, to]] : [];
    }),
  );
}

/** Keeps the default and the conditions on an option whose value has changed. `node` is the draft of `before`. */
export function followOptions(draft: Widget, manifests: Manifests, before: PlacedNode, node: WidgetNode): void {
  const manifest = own(manifests, node.name);
  const [was, is] = [before.node, snapshot(node)].map((version) => resolveProps(version, manifest).control);
  const changed = changedValues(sortedOptions(was), sortedOptions(is));
  if (!changed.size) return;
  const field = fieldPath(before, manifests);
  if (!field) return;
  const follow = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(follow) : (changed.get(String(value)) ?? value);
  writeProp(node, manifest, 'control,defaultValue', follow(is?.defaultValue));

  const hasTwin = fieldPaths(snapshot(draft).document.views, manifests).filter((path) => path === field).length > 1;
  if (hasTwin) return;
  rewriteConditions(draft, field, (comparison) => {
    const [path, operator, expected] = expandComparison(comparison);
    const moves = refersTo(path, field) && String(follow(expected)) !== String(expected);
    return moves ? ([path, operator, follow(expected)] as Comparison) : comparison;
  });
}

/** Keeps conditions and merge tags on a matrix's row whose name has changed. `node` is the draft of `before`. */
export function followRows(draft: Widget, manifests: Manifests, before: PlacedNode, node: WidgetNode): void {
  const manifest = own(manifests, node.name);
  const field = manifest?.parts === 'rows' && fieldPath(before, manifests);
  if (!field) return;
  const [was = [], is = []] = [before.node, snapshot(node)].map((version) =>
    sortedRows(resolveProps(version, manifest).control).map((row) => ({ ...row, exportId: rowName(row) })),
  );
  for (const [from, to] of changedValues(was, is)) followPath(draft, manifests, `${field}.${from}`, `${field}.${to}`);
}
