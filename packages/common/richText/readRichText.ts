// What a visitor's formatted answer may hold: paragraphs, lists of one level, bold, italic and links.
import type { MarkupAttributes, MarkupNode, MarkupTree } from '../markup/types';

interface Look {
  isBold?: boolean;
  isItalic?: boolean;
  href?: string;
}

interface Run extends Look {
  /** A line break is `\n`. */
  text: string;
}

type BlockKind = 'p' | 'ul' | 'ol';

interface Block {
  kind: BlockKind;
  runs: Run[];
}

const BLOCK = /^(p|div|li|[uo]l|h\d|blockquote|center|caption|t(able|r)|hr)$/;
const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}]/u;
const LONGEST_ADDRESS = 2000;

/** Only whole addresses of the web and of mail: a relative one would lead somewhere else for each reader. */
export function linkAddress(text = ''): string | undefined {
  try {
    const { protocol, href } = new URL(text);
    if (/^(https?|mailto):$/.test(protocol) && href.length <= LONGEST_ADDRESS) return href;
  } catch {
    // Not an address at all.
  }
}

/** A style has the last word, since Google Docs puts all that is copied in a `b` of normal weight. */
function lookOf(tag: string, { style = '', href }: MarkupAttributes, outer: Look): Look {
  const weight = /(?:^|[;\s])font-weight:\s*(\w+)/i.exec(style)?.[1];
  const slant = /(?:^|[;\s])font-style:\s*(\w+)/i.exec(style)?.[1];
  return {
    isBold:
      /^h\d$/.test(tag) || (weight ? /^(bold|[6-9]00)/i.test(weight) : /^(b|strong)$/.test(tag) || !!outer.isBold),
    isItalic: slant ? /^(italic|oblique)/i.test(slant) : /^(i|em)$/.test(tag) || !!outer.isItalic,
    href: href ? linkAddress(href) : outer.href,
  };
}

const wordsOf = (node: MarkupNode): string => (typeof node === 'string' ? node : node[2].map(wordsOf).join(''));

/** Spaces collapse as they do on a page, also from one run into the next. */
function addText({ runs }: Block, text: string, look: Look): void {
  const last = runs.at(-1);
  const added = !last || /\s$/.test(last.text) ? text.replace(/^ /, '') : text;
  if (!added || (!last && added === '\n')) return;
  if (last && last.isBold === look.isBold && last.isItalic === look.isItalic && last.href === look.href)
    last.text += added;
  else runs.push({ ...look, text: added });
}

function blocksOf(tree: MarkupTree): Block[] {
  let block: Block = { kind: 'p', runs: [] };
  const blocks = [block];
  const begin = (kind: BlockKind): void => {
    block = { kind, runs: [] };
    blocks.push(block);
  };
  const visit = (node: MarkupNode, outer: Look, outerKind: BlockKind): void => {
    if (typeof node === 'string') return addText(block, node.replace(/[\s\p{Cc}]+/gu, ' '), outer);
    const [tag, attributes, children] = node;
    const { style = '' } = attributes;
    if (tag === 'br') return addText(block, '\n', outer);
    if (/display:\s*none/i.test(style)) return;
    // Word writes a list as paragraphs, each of which begins with its bullet or number.
    if (/mso-list:\s*ignore/i.test(style)) {
      block.kind = /\w[.)]/.test(wordsOf(node)) ? 'ol' : 'ul';
      return;
    }
    const kind = tag === 'ul' || tag === 'ol' ? tag : outerKind;
    const look = lookOf(tag, attributes, outer);
    if (BLOCK.test(tag)) begin(kind);
    for (const child of children) visit(child, look, kind);
    if (BLOCK.test(tag)) begin(outerKind);
    else if (tag === 'td' || tag === 'th') addText(block, ' ', outer);
  };
  for (const node of tree) visit(node, { isBold: false, isItalic: false }, 'p');
  return blocks.filter(({ runs }) => runs.some(({ text }) => VISIBLE.test(text)));
}

function nodesOf({ text, isBold, isItalic, href }: Run): MarkupTree {
  let nodes = text
    .split(/(\n)/)
    .flatMap((piece): MarkupTree => (piece === '\n' ? [['br', {}, []]] : piece ? [piece] : []));
  if (isItalic) nodes = [['em', {}, nodes]];
  if (isBold) nodes = [['strong', {}, nodes]];
  return href ? [['a', { href }, nodes]] : nodes;
}

function withoutTrailingSpace(runs: Run[]): Run[] {
  const kept = [...runs];
  let last = kept.pop();
  while (last && !last.text.trim()) last = kept.pop();
  return last ? [...kept, { ...last, text: last.text.trimEnd() }] : kept;
}

/** Builds the answer anew from the words of any markup, so that nothing else of that markup can be in it. */
export function readRichText(tree: MarkupTree): MarkupTree {
  const result: Exclude<MarkupNode, string>[] = [];
  for (const { kind, runs } of blocksOf(tree)) {
    const content = withoutTrailingSpace(runs).flatMap(nodesOf);
    const last = result.at(-1);
    if (kind === 'p') result.push(['p', {}, content]);
    else if (last?.[0] === kind) last[2].push(['li', {}, content]);
    else result.push([kind, {}, [['li', {}, content]]]);
  }
  return result;
}
