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
  const fetched = Object.entries(files)
    .filter(([path]) => path !== 'start.js')
    .map(([path, content]) => {
      const isOurScript = path.endsWith('.js') && !path.includes('/assets/');
      return [`${widgetId}/${id}/${path}`, isOurScript ? BYTE_ORDER_MARK + Buffer.from(content).toString() : content];
    });
  return {
    [`${widgetId}.js`]: `${BYTE_ORDER_MARK}${entry.slice(0, -1)},${server})`,
    ...Object.fromEntries(fetched),
  };
}
