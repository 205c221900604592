import type { AssembledRelease } from './assembleRelease';
import type { Files } from './joinBundle';
import { toSource } from './toSource';

/** Makes browsers read a script as UTF-8, whatever the file host and the page say. */
const BYTE_ORDER_MARK = '\ufeff';

/** A release by path, for any file host: `<id>.js` is the snippet's script. Leads and counts go to `publicUrl`. */
export function staticFiles(
  widgetId: string,
  { id, entry, files }: AssembledRelease & { id: string },
  publicUrl: string,
): Files {
  const server = toSource(publicUrl.replace(/\/*$/, '/'));
  // The entry is one call, which gets the server's address as a further argument.
  const output: Files = { [`${widgetId}.js`]: `${BYTE_ORDER_MARK}${entry.slice(0, -1)},${server})` };
  for (const [path, content] of Object.entries(files)) {
    if (path === 'start.js') continue;
    const isOurScript = path.endsWith('.js') && !path.includes('/assets/');
    output[`${widgetId}/${id}/${path}`] = isOurScript ? BYTE_ORDER_MARK + Buffer.from(content).toString() : content;
  }
  return output;
}
