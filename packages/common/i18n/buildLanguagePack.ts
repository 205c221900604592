import { teaserOf } from '../display/teaser';
import { getAtPath } from '../document/propPath';
import type { Widget, WidgetNode } from '../document/types';
import { walkNodes } from '../document/walk';
import { isRightToLeft } from '../languages/tags';
import { prizeLabelsOf } from '../prizes/labels';
import { isMailKey } from './mailPaths';
import type { Manifest } from '../manifest/types';
import { looselyEqual } from '../utils/looselyEqual';
import { own } from '../utils/objects';
import { nodePaths } from './nodePaths';
import { TextLookup, type TranslationSources } from './TextLookup';
import { translatePrizes } from './translatePrizes';
import { LAUNCHER_LABEL, messageKeyOf, messagePath, SHARED, TEASER_TEXT } from './textPaths';
import type { Catalog, LanguagePack } from './types';

export type { TranslationSources };

type Texts = Record<string, string> | undefined;

/** Documents are immutable, and the canvas asks again after every edit. */
const remembered = new WeakMap<WidgetNode, { inputs: unknown[]; texts: Texts }>();

/** Only what differs from the node's props. */
function nodeTexts(lookup: TextLookup, node: WidgetNode, manifest: Manifest | undefined): Texts {
  const translated = lookup.steps.flatMap(({ translations }) => Object.keys(own(translations, node.id) ?? {}));
  const { props, content, errors } = nodePaths(node, manifest, translated);
  const changed = [...content, ...errors].flatMap((path) => {
    const message = lookup.find(node, path)?.message;
    // Props cannot hold plural forms. An empty text lets the visitor's code go on to `messages`, which has them.
    const text = typeof message === 'object' ? '' : message;
    return text === undefined || looselyEqual(text, getAtPath(props, path) ?? '') ? [] : [[path, text] as const];
  });
  return changed.length ? Object.fromEntries(changed) : undefined;
}

function messagesOf(lookup: TextLookup, widget: Widget): Catalog {
  const keys = new Set([
    ...lookup.steps.flatMap(({ catalog }) => Object.keys(catalog ?? {})),
    ...Object.keys(widget.document.shared.messages ?? {}),
    ...lookup.steps.flatMap(({ translations }) =>
      Object.keys(translations?.[SHARED] ?? {}).flatMap((path) => messageKeyOf(path) ?? []),
    ),
  ]);
  return Object.fromEntries(
    [...keys].flatMap((key) => {
      const found = !isMailKey(key) && lookup.find(undefined, messagePath(key));
      return found ? [[key, found.message]] : [];
    }),
  );
}

/**
 * Resolves every string of a widget for one language, so that the visitor's code only looks up. The texts of a node
 * that has not changed are the same object as in the last call.
 */
export function buildLanguagePack(widget: Widget, language: string, sources: TranslationSources): LanguagePack {
  const lookup = new TextLookup(widget, language, sources);
  const common = [
    widget.language,
    widget.document.shared.messages,
    ...lookup.steps.flatMap((step) => [step.language, step.catalog, step.translations?.[SHARED]]),
  ];

  const entries: [string, Record<string, string>][] = [];
  for (const { node } of walkNodes(widget.document.views)) {
    const manifest = own(sources.manifests, node.name);
    const inputs = [manifest, ...common, ...lookup.steps.map(({ translations }) => own(translations, node.id))];
    let last = remembered.get(node);
    if (last?.inputs.length !== inputs.length || last.inputs.some((input, index) => input !== inputs[index])) {
      last = { inputs, texts: nodeTexts(lookup, node, manifest) };
      remembered.set(node, last);
    }
    if (last.texts) entries.push([node.id, last.texts]);
  }

  const launcherLabel = widget.layout === 'LAUNCHER' && lookup.find(undefined, LAUNCHER_LABEL)?.message;
  const prizes = translatePrizes(widget, language, prizeLabelsOf(widget));
  const teaserText = teaserOf(widget) && lookup.find(undefined, TEASER_TEXT)?.message;
  return {
    language: lookup.language,
    ...(isRightToLeft(lookup.language) && { rtl: true }),
    messages: messagesOf(lookup, widget),
    ...(entries.length > 0 && { texts: Object.fromEntries(entries) }),
    ...(typeof launcherLabel === 'string' && { launcherLabel }),
    ...(prizes.length > 0 && { prizes }),
    ...(typeof teaserText === 'string' && { teaserText }),
  };
}
