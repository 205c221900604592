import type { Build } from '@claspo/common/build/types';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { Problem, Widget } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { mayHoldMarkup } from '@claspo/common/markup/policy';
import type { MarkupTree, MarkupTrees } from '@claspo/common/markup/types';
import { own } from '@claspo/common/utils/objects';
import { MarkupLimitError, parseMarkup, type ParsedMarkup } from './parseMarkup';

/** Props that hold settings and no words. */
const SETTINGS = ['styles', 'adaptiveStyles', 'handlers', 'conditions', 'pattern'];
/** For all texts of a widget, in all its languages. */
const MAX_WIDGET_WEIGHT = 10_000_000;

/** Every string below `value` that a component might show, with its path. */
export function* textsIn(value: unknown, path: string[] = []): Generator<[text: string, path: string[]]> {
  if (typeof value === 'string') {
    if (!/^data:\w+\//.test(value)) yield [value, path];
  } else if (value && typeof value === 'object') {
    for (const [key, item] of Object.entries(value)) if (!SETTINGS.includes(key)) yield* textsIn(item, [...path, key]);
  }
}

function tryParsing(text: string): ParsedMarkup | MarkupLimitError {
  try {
    return parseMarkup(text);
  } catch (error) {
    if (error instanceof MarkupLimitError) return error;
    throw error;
  }
}

/** The tree of a text, unless it is plain or beyond the limits. */
export function treeOf(text: string): MarkupTree | undefined {
  const parsed = mayHoldMarkup(text) ? tryParsing(text) : undefined;
  return parsed instanceof MarkupLimitError ? undefined : parsed?.tree;
}

/** As "R&D" does. */
export const readsAsWritten = (text: string, tree: MarkupTree): boolean => tree.length === 1 && tree[0] === text;

/** The trees of the texts below `value`, for those that `isWanted` accepts. */
export function findTrees(value: unknown, isWanted: (text: string, tree: MarkupTree) => boolean): MarkupTrees {
  const texts = new Set([...textsIn(value)].map(([text]) => text));
  return Object.fromEntries(
    [...texts].flatMap((text) => {
      const tree = treeOf(text);
      return tree && isWanted(text, tree) ? [[text, tree]] : [];
    }),
  );
}

/** The first markup that is too large or too deep to publish. Looking further would be the work that this bounds. */
export function markupProblems(widget: Widget, build: Build): Problem[] {
  let weight = 0;
  for (const { node } of walkNodes(widget.document.views)) {
    const component = own(build.components, node.name);
    const translations = Object.entries(widget.translations ?? {});
    const sources = [
      { where: '', texts: resolveProps(node, component?.manifest) },
      ...translations.map(([language, texts]) => ({ where: ` (in "${language}")`, texts: own(texts, node.id) })),
    ];
    for (const { where, texts } of sources) {
      for (const [text, path] of textsIn(texts)) {
        if (!mayHoldMarkup(text)) continue;
        const at = { nodeId: node.id, path: path.join() };
        const parsed = tryParsing(text);
        // An author's prop may be data and no markup at all. It is published without a tree.
        if (parsed instanceof MarkupLimitError && component?.builtIn)
          return [{ ...at, message: parsed.message + where }];
        weight += parsed instanceof MarkupLimitError ? text.length : parsed.weight;
        if (weight > MAX_WIDGET_WEIGHT) return [{ ...at, message: 'The widget has too much formatted text in all' }];
      }
    }
  }
  return [];
}
