import type { LanguagePack } from '@claspo/common/i18n/types';
import type { MarkupTree, MarkupTrees } from '@claspo/common/markup/types';
import { findTrees, readsAsWritten, textsIn } from './findMarkup';
import type { Needs } from './findNeeds';
import { fixRems } from './fixRems';

const SHOWS_MARKUP = /\b(insertHtmlIntoElement|loadSanitizer|showMarkup)\b/;
const WRITES_TAGS = /<\/[a-z][a-z\d]*>|<br\b/i;
/** In minified code, the start of what is given as `html`. */
const HTML_ARGUMENT = /\bhtml:([^,}]*)/g;
/** Such as `e.content.text`, or `this.getProps().content.text??""`. */
const PROPERTY_READ = /^(?:this\.getProps\(\)|(?!this\b)[\w$]+)(?:\??\.[\w$]+)*\??\.([\w$]+)(?:(?:\?\?|\|\|)"")?$/;

/** What a release carries in order to show its texts. */
export interface MarkupPlan {
  /** Of the nodes' props. */
  trees: MarkupTrees;
  /** Of each pack's texts, in the order of the packs, where it has any of its own. */
  packTrees: (MarkupTrees | undefined)[];
  hasTrees: boolean;
  hasMergeTags: boolean;
  /** An author's code may show markup that the document does not hold. */
  needsSanitizer: boolean;
  /** And it may count on that markup being there at once, so the widget waits for the sanitiser. */
  awaitsSanitizer: boolean;
}

/** Whether the code passes on nothing but props as they are. In doubt it does not. */
function showsOnlyProps(code: string, propNames: Set<string | undefined>): boolean {
  return [...code.matchAll(HTML_ARGUMENT)].every(([, argument = '']) =>
    propNames.has(PROPERTY_READ.exec(argument)?.[1] ?? ''),
  );
}

export function planMarkup({ components, props, features = [] }: Needs, packs: LanguagePack[]): MarkupPlan {
  const authoredCode = Object.values(components).flatMap(({ builtIn, part }) => (builtIn ? [] : part.code));
  const showing = authoredCode.filter((code) => SHOWS_MARKUP.test(code));
  const needsSanitizer = showing.length > 0;
  // Without a tree a text is shown as it is, unless there is a sanitiser to be asked.
  const isWanted = (text: string, tree: MarkupTree): boolean => needsSanitizer || !readsAsWritten(text, tree);

  // A node's own props reach the visitor with their rems fixed, and the manifest's as they are.
  const defaults = Object.values(components).map(({ manifest }) => manifest.props);
  const used = new Set([...textsIn(props)].map(([text]) => text));
  const usedDefaults = [...textsIn(defaults)].flatMap(([text]) => (used.has(text) ? text : []));
  const trees = findTrees([fixRems([...used]), usedDefaults], isWanted);
  const packTrees = packs.map(({ texts }) => {
    const found = findTrees(
      Object.values(texts ?? {}),
      (text, tree) => !Object.hasOwn(trees, text) && isWanted(text, tree),
    );
    return Object.keys(found).length ? found : undefined;
  });

  const allTrees = [trees, ...packTrees].flatMap((found) => Object.entries(found ?? {}));
  const isFormatted = allTrees.some(([text, tree]) => !readsAsWritten(text, tree));
  const propNames = new Set([...textsIn(props)].map(([, path]) => path.at(-1)));
  const allTexts = JSON.stringify([[...used], packs.map(({ texts }) => texts)]);
  return {
    trees,
    packTrees,
    hasTrees: allTrees.length > 0,
    hasMergeTags:
      allTexts.includes('{{') ||
      features.includes('mergeTagsProcessor') ||
      authoredCode.some((code) => code.includes('followAnswers')),
    needsSanitizer,
    awaitsSanitizer: showing.some(
      (code) => (isFormatted || WRITES_TAGS.test(code)) && !showsOnlyProps(code, propNames),
    ),
  };
}
