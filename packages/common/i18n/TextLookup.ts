import { getAtPath } from '../document/propPath';
import type { NodeTexts, Widget, WidgetNode } from '../document/types';
import { inLanguage, normalizeLanguage, withParents } from '../languages/tags';
import { isPrizeLabelPath, prizeLabelPath, prizeLabelsOf } from '../prizes/labels';
import { isMailPath, MAIL_TEXT_KEYS } from './mailPaths';
import type { Manifest, Manifests } from '../manifest/types';
import { isRecord, own } from '../utils/objects';
import { errorKeyOf, errorPath, manifestTexts, messageKeyOf, messagePath, PATTERN_MESSAGE, SHARED } from './textPaths';
import type { Catalog, Message } from './types';

export interface TranslationSources {
  manifests: Manifests;
  catalogs: Record<string, Catalog>;
}

export interface FoundText {
  message: Message;
  /** The language that it was found in. */
  language: string;
}

/** One language of the lookup order, with all that is written in it. */
interface Step {
  language: string;
  /** The document is written in this language. */
  isOwn: boolean;
  translations?: NodeTexts;
  catalog?: Catalog;
}

const textAt = (props: unknown, path: string): string | undefined => {
  const value = getAtPath(props, path.split(','));
  return typeof value === 'string' ? value : undefined;
};

const defaultsOf = (manifest: Manifest | undefined): unknown => manifest?.props ?? manifest?.defaultProps;

const manifestText = (manifest: Manifest | undefined, language: string, path: string): string | undefined =>
  own(manifestTexts(manifest).get(language), path) || undefined;

/** A stored node may hold anything under `i18n`. */
function presetText(texts: unknown, path: string): string | undefined {
  const text = isRecord(texts) ? own(texts, path) : undefined;
  return typeof text === 'string' && text ? text : undefined;
}

const isPresetText = ({ i18n }: WidgetNode, path: string, stored: string | undefined): boolean =>
  !!stored && Object.values(i18n ?? {}).some((texts) => presetText(texts, path) === stored);

/** Finds a widget's texts for one language: region, language, the widget's own language, and last English. */
export class TextLookup {
  /** Valid for `Intl` and `lang`. */
  readonly language: string;
  readonly steps: readonly Step[];
  #widget: Widget;
  #manifests: Manifests;
  #ownLanguage: string;

  constructor(widget: Widget, language: string, { manifests, catalogs }: TranslationSources) {
    this.#widget = widget;
    this.#manifests = manifests;
    this.#ownLanguage = normalizeLanguage(widget.language) ?? 'en';
    this.language = normalizeLanguage(language) ?? this.#ownLanguage;
    const ownTags = withParents(this.#ownLanguage);
    this.steps = [...new Set([...withParents(this.language), ...ownTags, 'en'])].map((tag) => ({
      language: tag,
      isOwn: ownTags.includes(tag),
      translations: tag === this.#ownLanguage ? undefined : inLanguage(widget.translations, tag),
      catalog: inLanguage(catalogs, tag),
    }));
  }

  /** Without a node, `path` is one of the pseudo node `shared`. */
  find(node: WidgetNode | undefined, path: string): FoundText | undefined {
    for (const step of this.steps) {
      const message = node ? this.#ofNode(step, node, path) : this.#ofWidget(step, path);
      if (message !== undefined) return { message, language: step.language };
    }
  }

  #ofWidget(step: Step, path: string): Message | undefined {
    const key = isMailPath(path) ? this.#defaultMailKey(path) : messageKeyOf(path);
    const fromCatalog = key === undefined ? undefined : own(step.catalog, key);
    return this.#written(step, path) ?? (fromCatalog || undefined);
  }

  /** Once a mail is reworded, the catalogs' text says something else, and is no translation of it. */
  #defaultMailKey(path: string): string | undefined {
    return textAt(this.#widget, path) ? undefined : MAIL_TEXT_KEYS[path];
  }

  /** The widget's own wording of a text of `shared`. */
  #written({ translations, isOwn }: Step, path: string): string | undefined {
    const stored = isOwn ? this.#stored(path) : undefined;
    return own(own(translations, SHARED), path) || stored || undefined;
  }

  #stored(path: string): string | undefined {
    if (isPrizeLabelPath(path)) return prizeLabelsOf(this.#widget).find(({ id }) => prizeLabelPath(id) === path)?.label;
    const { document, display, mail } = this.#widget;
    return textAt({ messages: document.shared.messages, display, mail }, path);
  }

  #ofNode(step: Step, node: WidgetNode, path: string): Message | undefined {
    const key = errorKeyOf(path);
    const manifest = own(this.#manifests, node.name);
    return key === undefined ? this.#content(step, node, manifest, path) : this.#error(step, node, manifest, key);
  }

  #content(step: Step, node: WidgetNode, manifest: Manifest | undefined, path: string): string | undefined {
    const translated = own(own(step.translations, node.id), path);
    if (translated) return translated;
    const stored = getAtPath(node.props, path.split(',')) === null ? '' : textAt(node.props, path);
    if (isPresetText(node, path, stored)) {
      const isLastOwn = step.isOwn && !step.language.includes('-');
      return presetText(inLanguage(node.i18n, step.language), path) ?? (isLastOwn ? stored : undefined);
    }
    const byDefault = textAt(defaultsOf(manifest), path);
    const shipped = manifestText(manifest, step.language, path);
    if (step.isOwn) return stored ?? shipped ?? (step.language.includes('-') ? undefined : byDefault);
    const defaults = [byDefault, manifestText(manifest, 'en', path), manifestText(manifest, this.#ownLanguage, path)];
    if (stored !== undefined && !defaults.includes(stored)) return undefined;
    return shipped;
  }

  #error(step: Step, node: WidgetNode, manifest: Manifest | undefined, key: string): Message | undefined {
    const paths = key === 'PATTERN' ? [errorPath(key), PATTERN_MESSAGE] : [errorPath(key)];
    const first = (read: (path: string) => string | undefined): string | undefined => paths.map(read).find(Boolean);
    const byDefault = first((path) => textAt(defaultsOf(manifest), path));
    return (
      first((path) => own(own(step.translations, node.id), path)) ??
      (step.isOwn ? first((path) => textAt(node.props, path)) : undefined) ??
      this.#written(step, messagePath(key)) ??
      first((path) => manifestText(manifest, step.language, path)) ??
      // A manifest's default props are taken to be English, so they yield to the catalog of any other language.
      (step.language === 'en' ? byDefault : undefined) ??
      (own(step.catalog, key) || undefined)
    );
  }
}
