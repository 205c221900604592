import { toSource } from './toSource';

/** Every entry that was ever stored, a split's too, is one call that ends with this argument. */
const ARGUMENT = '(document.currentScript)';
const COMMENT_LINES = /^(?:\/\/.*\n)*/;
/** In a script that is written into a page, these would end its element or swallow the end tag. */
const MARKUP_STARTS = /<(?=\/script|!--)/gi;

/**
 * An expression for what a release takes as its script. A release finds its server by the script's `src`, so a copy
 * hands it a comment node that stands in the script's place and has the original's folder as its `src`.
 *
 * `server` has no closing slash, and may begin with `//` to take the page's protocol. `isOriginal` is a condition on
 * `s`, the script element, which is null in evaluated code. No minifier runs here, so the names are short.
 */
export function scriptOrStandIn(server: string, isOriginal: string, folder = ''): string {
  const src = (server.startsWith('//') ? 'location.protocol+' : '') + toSource(`${server}/embed/${folder}`);
  const standIn = `Object.assign(new Comment,{src:${src},dataset:{...s?.dataset}})`;
  return `((s,c=${standIn})=>${isOriginal}?s:(s?.after(c),c))${ARGUMENT}`;
}

/** The entry with other arguments, in a form that can be joined with other scripts or written into a page. */
export function portableEntry(entry: string, args: string[]): string {
  if (!entry.endsWith(ARGUMENT)) throw new Error(`A release's entry must end with ${ARGUMENT}`);
  const [comments = ''] = COMMENT_LINES.exec(entry) ?? [];
  const call = `${entry.slice(comments.length, -ARGUMENT.length)}(${args.join()})`;
  // The function keeps "use strict" from the scripts that follow, and the semicolons part it from its neighbours.
  return `${comments};(()=>{${call.replace(MARKUP_STARTS, '\\x3c')}})();\n`;
}

/** The entry for whoever may keep a copy of it. Run from /embed/ on any host, it still goes by its own address. */
export const entryWithServer = (entry: string, server: string, folder = ''): string =>
  portableEntry(entry, [scriptOrStandIn(server, 's?.src.split("/")[3]=="embed"', folder)]);
