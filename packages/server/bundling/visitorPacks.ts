import type { Build } from '@claspo/common/build/types';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { Widget } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { buildLanguagePack } from '@claspo/common/i18n/buildLanguagePack';
import type { LanguagePack } from '@claspo/common/i18n/types';
import { offeredLanguages } from '@claspo/common/languages/tags';
import type { Manifests } from '@claspo/common/manifest/types';
import type { MarkupTree } from '@claspo/common/markup/types';
import { own } from '@claspo/common/utils/objects';
import { treeOf } from './findMarkup';
import { mentions, type Needs } from './findNeeds';
import { fixRems } from './fixRems';

const TITLE_LENGTH = 100;
const SEPARATES_WORDS = /^(blockquote|br|caption|center|div|h[1-6r]|li|p|td|th)$/;

type VisitorPack = LanguagePack & { title?: string };

function spokenText(tree: MarkupTree): string {
  const texts = tree.map((node) => {
    if (typeof node === 'string') return node;
    const [tag, , children] = node;
    return SEPARATES_WORDS.test(tag) ? ` ${spokenText(children)} ` : spokenText(children);
  });
  return texts.join('');
}

/** An overlay is announced by its first text. The widget's name is the owner's, and in one language. */
function titleOf(widget: Widget, manifests: Manifests, { texts }: LanguagePack): string {
  for (const { node } of walkNodes(widget.document.views.slice(0, 1))) {
    const text = resolveProps(node, manifests[node.name], own(texts, node.id)).content?.text;
    const plain = (typeof text === 'string' ? spokenText(treeOf(text) ?? [text]) : '').replace(/\s+/g, ' ').trim();
    if (plain) return [...plain].slice(0, TITLE_LENGTH).join('');
  }
  return widget.name;
}

/** A pack for each language offered, the widget's own first, with only the messages that `code` can ask for. */
export function visitorPacks(widget: Widget, build: Build, needs: Needs, code: string): VisitorPack[] {
  const components = Object.entries(needs.components);
  const manifests = Object.fromEntries(components.map(([name, { manifest }]) => [name, manifest]));
  const always = new Set([
    'INVALID',
    ...Object.keys(needs.validators),
    ...Object.keys(widget.document.shared.messages ?? {}),
    ...Object.values(widget.translations ?? {})
      .flatMap((texts) => Object.keys(texts.shared ?? {}))
      .map((path) => path.replace('messages,', '')),
    ...components.flatMap(([, { validatorNames }]) => validatorNames),
  ]);
  // A check on another server may answer with any key.
  const keepsAll = needs.props.some(({ control }) => control?.validation?.serverValidator);
  const wanted = new Map<string, boolean>();
  // The core names these, but can come to show them only with the part for custom checks.
  if (!needs.features.includes('checks'))
    for (const key of ['CHECKING', 'CHECK_FAILED']) wanted.set(key, always.has(key));
  if (!needs.props.some(({ control }) => control?.onlyIncludedCountries))
    wanted.set('PHONE_COUNTRY_NOT_ALLOWED', false);
  const isWanted = (key: string): boolean => {
    if (!wanted.has(key)) wanted.set(key, keepsAll || always.has(key) || mentions(code, key));
    return !!wanted.get(key);
  };

  return offeredLanguages(widget).map((language) => {
    const pack = buildLanguagePack(widget, language, { manifests, catalogs: build.catalogs });
    return {
      ...pack,
      rtl: pack.rtl || undefined,
      texts: Object.keys(pack.texts ?? {}).length ? fixRems(pack.texts) : undefined,
      messages: Object.fromEntries(Object.entries(pack.messages).filter(([key]) => isWanted(key))),
      title: widget.layout === 'BUILT_IN' ? undefined : titleOf(widget, manifests, pack),
      launcherLabel: widget.layout === 'LAUNCHER' ? pack.launcherLabel : undefined,
      teaserText: undefined,
    };
  });
}
