import { resolveProps } from '@claspo/common/document/resolveProps';
import type { WidgetNode } from '@claspo/common/document/types';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import { labelOf, t } from '@popsmith/ui/i18n/t';
import type { Localized } from '../config';

/** Capitals joined by underscores. One word in capitals, such as IBAN, is a label like any other. */
const TRANSLATION_KEY = /^[A-Z][A-Z\d]*(_[A-Z\d]+)+$/;

/** Claspo's manifests and panels hold keys of its own editor's texts where labels belong. */
function wordsForKey(key: string): string {
  const name = key.replace(/^DOCUMENT_(DRAGGABLE_COMPONENTS_|COMPONENT_)?|_(TITLE|LABEL)$/g, '');
  const known = {
    INPUT_PLACEHOLDER: t('Placeholder'),
    EXPORT_ID: t('Value that is sent'),
    OPTIONS_HEADER: t('Options'),
    OPTIONS_TOOLTIP_PART1: t('Visitors see an option’s label.'),
    OPTIONS_TOOLTIP_PART2: t('Your leads hold its value.'),
    CHECKBOX_BACKGROUND_DEFAULT: t('Not ticked'),
    CHECKBOX_BACKGROUND_SELECTED: t('Ticked'),
  };
  return own(known, name) ?? t(keyAsWords(name));
}

/** Any label of a manifest or of the editor's config, in the editor's language. One that is a key becomes words. */
export function localize(text: Localized): string {
  const label = typeof text === 'object' ? labelOf(text) : t(String(text));
  return TRANSLATION_KEY.test(label) ? wordsForKey(label) : label;
}

/** A placeholder may be an example such as SUMMER_SALE, so only Claspo's own keys become words. */
export const localizeHint = (text: string): string => (text.startsWith('DOCUMENT_') ? localize(text) : t(text));

export const componentLabel = (name: string, manifests: Manifests): string =>
  localize(own(manifests, name)?.metaDescription?.label ?? '') ||
  t(name.replace(/^Sys|Component$/g, '').replace(/([a-z])([A-Z])/g, '$1 $2'));

export { viewLabel } from '@popsmith/ui/i18n/viewLabel';

/** The words that a node shows, which tell it from others of its kind. */
export function nodeExcerpt(node: WidgetNode, manifests: Manifests): string {
  const { content, control } = resolveProps(node, own(manifests, node.name));
  const texts = [content?.label, content?.text, content?.title, content?.alt, control?.name];
  const text = texts.find((candidate): candidate is string => !!candidate && typeof candidate === 'string') ?? '';
  const plain = /[<&]/.test(text) ? new DOMParser().parseFromString(text, 'text/html').body.textContent : text;
  return plain.replace(/\s+/g, ' ').trim().slice(0, 60);
}

/** Such as `Input “Your email”`. */
export function nodeLabel(node: WidgetNode, manifests: Manifests): string {
  const excerpt = nodeExcerpt(node, manifests);
  return componentLabel(node.name, manifests) + (excerpt && ` “${excerpt}”`);
}

/** `EMAIL_EXISTS` as "Email exists". */
export function keyAsWords(key: string): string {
  const words = key
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[_-]/g, ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
