import { cleanMarkup } from '@claspo/common/markup/cleanMarkup';
import type { MarkupTree } from '@claspo/common/markup/types';
import { readRichText } from '@claspo/common/richText/readRichText';
import { richTextToPlain } from '@claspo/common/richText/richTextToPlain';
import { asMarkup, writeRichText } from '@claspo/common/richText/writeRichText';

interface Policy {
  createHTML(markup: string): string;
}

const page = globalThis as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
const AS_IT_IS: Policy = { createHTML: (markup) => markup };
let policy: Policy | undefined;

/** For an inert document, or for markup that was written here. The policy never leaves this file. */
function trusted(markup: string): string {
  try {
    policy ??= page.trustedTypes?.createPolicy('popsmith-rich-text', AS_IT_IS);
  } catch {
    // The page lists its policies, and ours is not among them.
    policy = AS_IT_IS;
  }
  return (policy ?? AS_IT_IS).createHTML(markup);
}

/** Nothing loads or runs while it is parsed. Throws on a page that allows no parsing. */
const parse = (markup: string): MarkupTree =>
  readRichText(cleanMarkup(new DOMParser().parseFromString(trusted(markup), 'text/html').body));

export const readEditor = (editor: HTMLElement): string => writeRichText(readRichText(cleanMarkup(editor)));

/** A value that was set from outside. Where the page allows no parsing, its lines show without their formatting. */
export function treeOf(markup: string): MarkupTree {
  try {
    return parse(asMarkup(markup));
  } catch {
    return readRichText(
      richTextToPlain(markup)
        .split('\n')
        .map((line) => ['p', {}, [line]]),
    );
  }
}

/** Inserts what was pasted or dropped as one step that can be undone. Pictures, fonts and colours stay behind. */
export function insertTransfer(transfer: DataTransfer): void {
  const [markup, text] = [transfer.getData('text/html'), transfer.getData('text/plain')];
  try {
    const tree = markup ? parse(markup) : [];
    const [first, second] = tree;
    // A few words join the paragraph that they are put in.
    const isPhrase = !second && typeof first === 'object' && first[0] === 'p';
    const [before, after] = [/^ /.test(text) ? '&nbsp;' : '', / $/.test(text) ? '&nbsp;' : ''];
    const cleaned = isPhrase ? before + writeRichText(first[2]) + after : writeRichText(tree);
    if (first && document.execCommand('insertHTML', false, trusted(cleaned))) return;
  } catch {
    // The page allows no parsing, so only the words go in.
  }
  if (text) document.execCommand('insertText', false, text);
}

/** Makes a link of the selection. With nothing selected the address becomes its words, which Firefox leaves to us. */
export function insertLink(editor: HTMLElement, href: string): void {
  const before = readEditor(editor);
  document.execCommand('createLink', false, href);
  if (readEditor(editor) !== before) return;
  try {
    document.execCommand('insertHTML', false, trusted(writeRichText([['a', { href }, [href]]])));
  } catch {
    document.execCommand('insertText', false, href);
  }
}
