import type { Form } from '../form/Form';
import { safeUrl } from '../utils/safeUrl';
import { answerTo, MERGE_TAG } from './answers';
import type { Fill, MarkupAttributes, MarkupNode, MarkupTree } from './types';

type Answers = (name: string) => string;

/** A stretch of a tree's words that is taken out, and what stands in its place. */
type Cut = [start: number, end: number, replacement?: MarkupNode];

const wordsOf = (tree: MarkupTree): string =>
  tree.map((node) => (typeof node === 'string' ? node : wordsOf(node[2]))).join('');

/** Tags are looked for in the words as a whole, since formatting may begin or end inside one. */
function findCuts(words: string, answers: Answers): Cut[] {
  const cuts: Cut[] = [];
  for (const { 0: tag, 1: name = '', 2: fallback = '', index } of words.matchAll(MERGE_TAG)) {
    const answer = answers(name);
    const end = index + tag.length;
    const fallbackStart = end - '}}'.length - fallback.trimStart().length;
    // A page's translator would turn a visitor called Rose into a flower.
    if (answer) cuts.push([index, end, ['span', { translate: 'no' }, [answer]]]);
    else cuts.push([index, fallbackStart], [fallbackStart + fallback.trim().length, end]);
  }
  return cuts;
}

/** An answer is one value: it adds no parameter to an address and no declaration to a style. */
function escapeIn(attribute: string, answer: string, isAtStart: boolean): string {
  if (attribute === 'style') return /^[\w\s#%.-]+$/.test(answer) ? answer : '';
  if (attribute !== 'href' || isAtStart) return answer;
  // Half of a surrogate pair cannot be encoded.
  return answer.replace(/[^@\p{Cs}]+/gu, encodeURIComponent);
}

function mergeAttributes(attributes: MarkupAttributes, answers: Answers): MarkupAttributes {
  const merged: MarkupAttributes = {};
  for (const [attribute, value] of Object.entries(attributes)) {
    merged[attribute] = value.replace(
      MERGE_TAG,
      (_, name: string, fallback: string, index: number) =>
        escapeIn(attribute, answers(name), !index) || fallback.trim(),
    );
  }
  if (!safeUrl(merged.href)) delete merged.href;
  return merged;
}

/** Fills the merge tags of a cleaned tree. What a visitor typed is never parsed. */
export function mergeAnswers(tree: MarkupTree, answers: Answers): MarkupTree {
  const words = wordsOf(tree);
  const cuts = findCuts(words, answers);
  let position = 0;
  const merge = (node: MarkupNode): MarkupNode[] => {
    if (typeof node !== 'string') return [[node[0], mergeAttributes(node[1], answers), node[2].flatMap(merge)]];
    const pieces: MarkupNode[] = [];
    let from = position;
    position += node.length;
    for (const [start, end, replacement = ''] of cuts) {
      if (end <= from || start >= position) continue;
      if (start >= from) pieces.push(words.slice(from, start), replacement);
      from = end;
    }
    return [...pieces, words.slice(from, position)].filter(Boolean);
  };
  return tree.flatMap(merge);
}

export function followAnswers(form: Form, draw: (fill: Fill) => void, signal?: AbortSignal): () => void {
  const shown = new Map<string, string>();
  const answers: Answers = (name) => {
    const answer = answerTo(form, name);
    shown.set(name, answer);
    return answer;
  };
  const fill: Fill = (tree) => mergeAnswers(tree, answers);
  draw(fill);
  const redrawIfStale = (): void => {
    // Replacing a link between the press and the release would lose the click.
    if ([...shown].some(([name, answer]) => answer !== answerTo(form, name))) draw(fill);
  };
  return form.events.on('change', redrawIfStale, signal);
}
