import type { Build } from '@claspo/common/build/types';
import { NodeLook } from '@claspo/common/contrast/NodeLook';
import { getAtPath } from '@claspo/common/document/propPath';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { Widget } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { fontIdsIn } from '@claspo/common/fonts/families';
import { contentPaths } from '@claspo/common/i18n/textPaths';
import type { LanguagePack } from '@claspo/common/i18n/types';
import type { MarkupTree } from '@claspo/common/markup/types';
import { own } from '@claspo/common/utils/objects';
import { treeOf } from '../bundling/findMarkup';

/** What one node writes in one font. */
export interface FontUse {
  fontId: string;
  nodeId: string;
  /** Its own words, each with the weight that it mostly has. */
  samples: { text: string; weight: number }[];
  /** What it may come to show besides, such as error messages. */
  moreLetters: string;
  weights: number[];
  /** `some` is for a text that has italic stretches. */
  italic: 'none' | 'some' | 'all';
  /** `typed` for a component that may show anything, and `merged` for a text that repeats an answer. */
  shows?: 'typed' | 'merged';
}

type Writing = Omit<FontUse, 'fontId' | 'nodeId'> & { families: unknown[] };

const WORDLESS = /^Sys(Container|Columns?|Image|Divider|Spacer|Slide|Tab|Social|Hidden)Component$/;
const REGULAR = 400;
/** What the built-ins' stylesheets give labels and buttons. */
const SEMIBOLD = 600;
const BOLD = 700;
/** Counters, dates and the mark of a required field. */
const SIGNS = '0123456789 \u00a0*:.,/-+';
const HEADING_TAG = /<h[1-3]\b/i;

type Sample = FontUse['samples'][number];

function stretchesOf(tree: MarkupTree, weight: number): Sample[] {
  return tree.flatMap((node) =>
    typeof node === 'string'
      ? { text: node, weight }
      : stretchesOf(node[2], /^(b|strong|h\d)$/.test(node[0]) ? BOLD : weight),
  );
}

/** A text's words, without its markup and the names in its merge tags. */
const samplesOf = (text: string, weight: number): Sample[] =>
  stretchesOf(treeOf(text) ?? [text], weight).map((sample) => ({
    ...sample,
    text: sample.text.replace(/\{\{[^|}]*\|?|\}\}/g, ''),
  }));

const plainText = (text: string): string =>
  samplesOf(text, REGULAR)
    .map((sample) => sample.text)
    .join('');

/** Signs that a component writes by itself, such as a dot between two facts. Each would otherwise fetch a whole alphabet. */
const signsIn = (code: string): string =>
  code
    .replace(/\\x(\w\w)|\\u(\w{4})/g, (_, short?: string, long?: string) =>
      String.fromCharCode(parseInt(short ?? long ?? '', 16) || 0),
    )
    .replace(/[\0-\x9f\p{L}]/gu, '');

const toWeight = (css: string): number | undefined =>
  css === 'bold' ? BOLD : css === 'normal' ? REGULAR : Number(css) || undefined;

const weightOf = (look: NodeLook, element: string, usual: number): number =>
  toWeight(look.style(element, 'fontWeight')) ?? usual;

/** The weights that styles and formatted text ask for. */
function weightsIn(source: string): number[] {
  const named = [...source.matchAll(/font-?weight\W{1,4}(\w+)/gi)].flatMap(([, css = '']) => toWeight(css) ?? []);
  return /<(b|strong|th|h[1-6])\b/i.test(source) ? [...named, BOLD] : named;
}

function cased(text: string, transform: string, language: string): string {
  if (transform === 'uppercase') return text.toLocaleUpperCase(language);
  return transform === 'lowercase' ? text.toLocaleLowerCase(language) : text;
}

const inheritedFamily = (look: NodeLook): unknown => look.inherited('fontFamily') || look.scene.shared.textFontFamily;

/** A text or a button. They hold the headings, whose cut is the smaller the more exactly it is known. */
function writingOfOneElement(look: NodeLook, element: string, texts: string[], language: string): Writing {
  const { content = {} } = look.props;
  const { headerFontFamily } = look.scene.shared;
  const markup = texts.join();
  const style = (key: string): string => look.style(element, key) || look.inherited(key);
  const isHeading = /^h[1-6]$/.test(String(content.tag));
  const takesHeadingFont = /^h[1-3]$/.test(String(content.tag)) || look.hasHeadingClass(element);
  let usualWeight = isHeading ? BOLD : (toWeight(look.inherited('fontWeight')) ?? REGULAR);
  if (element === 'button') usualWeight = content.variant === 'link' ? REGULAR : SEMIBOLD;
  const weight = weightOf(look, element, usualWeight);
  const samples = texts
    .flatMap((text) => samplesOf(text, weight))
    .map((sample) => ({ ...sample, text: cased(sample.text, style('textTransform'), language) }));
  const hasItalics = /<(i|em)\b|italic/i.test(markup) ? 'some' : 'none';
  return {
    families: [
      look.style(element, 'fontFamily') || (takesHeadingFont && headerFontFamily) || inheritedFamily(look),
      HEADING_TAG.test(markup) && headerFontFamily,
      markup,
    ],
    samples,
    moreLetters: /capitalize|text-transform/.test(style('textTransform') + markup)
      ? plainText(markup).toLocaleUpperCase(language)
      : '',
    weights: [weight, ...weightsIn(markup)],
    italic: style('fontStyle') === 'italic' ? 'all' : hasItalics,
    shows: markup.includes('{{') || content.mergeTags ? 'merged' : undefined,
  };
}

/** Any other component may use any of its fonts for any of its texts, and for the messages. */
function writingOfComponent(look: NodeLook, texts: string[], pack: LanguagePack, code: string): Writing {
  const { shared, environment } = look.scene;
  const { styles, adaptiveStyles, content, control } = look.props;
  const entries = JSON.stringify([styles, adaptiveStyles?.[environment] ?? adaptiveStyles?.desktop]);
  const classes = Object.entries(shared.textClasses ?? {}).filter(([id]) => entries.includes(id));
  const styling = entries + JSON.stringify(classes) + texts.join();
  const takesHeadingFont = code.includes('--ps-heading-font') || classes.some(([, textClass]) => textClass?.isHeader);
  const messages = Object.values({ ...pack.messages, ...control?.validation?.validationErrors }).filter(
    (text) => typeof text === 'string',
  );
  const words = texts.map(plainText);
  const label = typeof content?.label === 'string' ? plainText(content.label) : undefined;
  // A message's placeholders and plural forms are not shown.
  const shown = SIGNS + signsIn(code) + messages.join('').replace(/\{\w+(, \w+,|\})|[{}#]/g, '');
  return {
    families: [inheritedFamily(look), takesHeadingFont && shared.headerFontFamily, styling],
    samples: words.map((text) => ({ text, weight: text === label ? weightOf(look, 'label', SEMIBOLD) : REGULAR })),
    moreLetters: shown + (/uppercase|capitalize/.test(styling) ? words.join('').toLocaleUpperCase(pack.language) : ''),
    weights: [REGULAR, BOLD, ...weightsIn(styling)],
    italic: /<(i|em)\b|italic/i.test(styling) ? 'some' : 'none',
    shows: 'typed',
  };
}

/** Which of the server's fonts a widget writes in, in the language of `pack`, on either device. */
export function findUses({ document: { shared, views } }: Widget, build: Build, pack: LanguagePack): FontUse[] {
  const manifestOf = (name: string): Build['components'][string]['manifest'] | undefined =>
    own(build.components, name)?.manifest;
  return (['desktop', 'mobile'] as const).flatMap((environment) => {
    const looks = new Map<unknown, NodeLook>();
    return [...walkNodes(views)].flatMap(({ node, ancestors }) => {
      const manifest = manifestOf(node.name);
      const props = resolveProps(node, manifest, own(pack.texts, node.id));
      const look = new NodeLook(node, { shared, environment, propsOf: () => props }, looks.get(ancestors.at(-1)));
      looks.set(node, look);
      if (WORDLESS.test(node.name) && !props.content?.label) return [];

      const paths = new Set([
        ...contentPaths(manifest, props),
        'content,text',
        'content,label',
        'control,defaultValue',
      ]);
      const texts = [...paths].map((path) => getAtPath(props, path)).filter((text) => typeof text === 'string');
      const element = own({ SysTextComponent: 'text', SysButtonComponent: 'button' }, node.name);
      const { families, ...writing } = element
        ? writingOfOneElement(look, element, texts, pack.language)
        : writingOfComponent(look, texts, pack, own(build.components, node.name)?.part.code ?? '');
      return fontIdsIn(families).map((fontId) => ({ fontId, nodeId: node.id, ...writing }));
    });
  });
}
