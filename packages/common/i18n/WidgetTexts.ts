import { teaserOf } from '../display/teaser';
import { getAtPath } from '../document/propPath';
import { resolveProps } from '../document/resolveProps';
import type { NodeProps, Widget, WidgetNode } from '../document/types';
import { walkNodes } from '../document/walk';
import { baseLanguage, inLanguage, offeredLanguages } from '../languages/tags';
import { prizeLabelPath, prizeLabelsOf } from '../prizes/labels';
import { isMailKey, mailPaths } from './mailPaths';
import { own } from '../utils/objects';
import { formOf } from './catalogs';
import { sourceReader } from './changeTranslations';
import { nodePaths } from './nodePaths';
import { TextLookup, type TranslationSources } from './TextLookup';
import { errorKeyOf, LAUNCHER_LABEL, messageKeyOf, messagePath, SHARED, TEASER_TEXT } from './textPaths';

export interface TextRow {
  /** `<node id>:<prop path>` */
  key: string;
  nodeId: string;
  /** Undefined for the texts of `shared`. */
  node?: WidgetNode;
  path: string;
  /** `error` is one field's wording of a message; `message` is the widget's or the catalog's. */
  kind: 'content' | 'error' | 'message';
  /** As a visitor sees it in the widget's own language. */
  source: string;
}

export interface TextCell {
  /** `inherited` comes from the manifest, the catalog or the language without its region. */
  status: 'translated' | 'outdated' | 'inherited' | 'missing';
  /** Empty when missing. */
  text: string;
  /** For an outdated translation, the source text that it was made from. */
  madeFrom?: string;
}

/** A widget's translatable texts and the state of each in every language. */
export class WidgetTexts {
  readonly widget: Widget;
  /** Without the widget's own. */
  readonly languages: string[];
  /** The text that `translationSources` records. */
  readonly recordedSource: (node: WidgetNode | undefined, path: string) => string;
  #sources: TranslationSources;
  #lookups = new Map<string, TextLookup>();

  constructor(widget: Widget, sources: TranslationSources) {
    this.widget = widget;
    this.languages = offeredLanguages(widget).slice(1);
    this.recordedSource = sourceReader(widget, sources.manifests);
    this.#sources = sources;
  }

  /** In document order, then those of `shared`. A text that is empty in every language is left out. */
  rows(): TextRow[] {
    const ofNodes = [...walkNodes(this.widget.document.views)].flatMap(({ node }) => this.ofNode(node));
    return [...ofNodes, ...this.ofShared()].filter(
      (row) => row.source || this.languages.some((language) => this.cell(row, language).text),
    );
  }

  /** Also those that are still empty. */
  ofNode(node: WidgetNode): TextRow[] {
    const { content, errors } = nodePaths(node, own(this.#sources.manifests, node.name), this.#translated(node.id));
    return [...content, ...errors].map((path) => this.row(node, path));
  }

  /** With the manifest's defaults, in the widget's own language. */
  propsOf(node: WidgetNode): NodeProps {
    return resolveProps(node, own(this.#sources.manifests, node.name));
  }

  ofShared(): TextRow[] {
    const { layout, document, language } = this.widget;
    const keys = new Set([
      ...Object.keys(document.shared.messages ?? {}),
      ...this.#translated(SHARED).flatMap((path) => messageKeyOf(path) ?? []),
      ...this.#lookup(language).steps.flatMap(({ catalog }) => Object.keys(catalog ?? {})),
    ]);
    const paths = [
      ...(layout === 'LAUNCHER' ? [LAUNCHER_LABEL] : []),
      ...prizeLabelsOf(this.widget).map(({ id }) => prizeLabelPath(id)),
      ...(teaserOf(this.widget) ? [TEASER_TEXT] : []),
      ...mailPaths(this.widget),
      ...[...keys].filter((key) => !isMailKey(key)).map(messagePath),
    ];
    return paths.map((path) => this.row(undefined, path));
  }

  row(node: WidgetNode | undefined, path: string): TextRow {
    const nodeId = node?.id ?? SHARED;
    let kind: TextRow['kind'] = 'content';
    if (node && errorKeyOf(path)) kind = 'error';
    if (!node && messageKeyOf(path)) kind = 'message';
    const source = formOf(this.#lookup(this.widget.language).find(node, path)?.message);
    return { key: `${nodeId}:${path}`, nodeId, node, path, kind, source };
  }

  cell({ node, nodeId, path }: TextRow, language: string): TextCell {
    const text = own(own(inLanguage(this.widget.translations, language), nodeId), path);
    if (text) {
      const madeFrom = own(own(inLanguage(this.widget.translationSources, language), nodeId), path);
      const isCurrent = madeFrom === undefined || madeFrom === this.recordedSource(node, path);
      return isCurrent ? { status: 'translated', text } : { status: 'outdated', text, madeFrom };
    }
    const found = this.#lookup(language).find(node, path);
    return found && baseLanguage(found.language) === baseLanguage(language)
      ? { status: 'inherited', text: formOf(found.message) }
      : { status: 'missing', text: '' };
  }

  /** Whether the document holds its own wording of a message. */
  isReworded({ node, path }: TextRow): boolean {
    return !!getAtPath(node ? node.props : this.widget.document.shared, path);
  }

  #translated(nodeId: string): string[] {
    return Object.values(this.widget.translations ?? {}).flatMap((byNode) => Object.keys(own(byNode, nodeId) ?? {}));
  }

  #lookup(language: string): TextLookup {
    let lookup = this.#lookups.get(language);
    if (!lookup) {
      lookup = new TextLookup(this.widget, language, this.#sources);
      this.#lookups.set(language, lookup);
    }
    return lookup;
  }
}
