import { IMPORT_URL, type AssembledRelease } from './assembleRelease';
import type { Files } from './joinBundle';
import { portableEntry, scriptOrStandIn } from './portableEntry';
import { toSource } from './toSource';

/** Makes browsers read a script as UTF-8, whatever the file host and the page say. */
export const BYTE_ORDER_MARK = '\ufeff';

/** Files come from beside the script. A copy of the script has none beside it, and gets them from the server. */
function exportedEntry(entry: string, folder: string, server: string): string {
  const onServer = `${toSource(`${server}/embed/${folder}`)}+u.split(${toSource(folder)}).pop()`;
  const withFallback = entry.replace(IMPORT_URL, () => `${IMPORT_URL}.catch(()=>import(${onServer}))`);
  const script = scriptOrStandIn(server, '/^(?!data:|blob:)./.test(s?.src??"")');
  return portableEntry(withFallback, [script, toSource(`${server}/`)]);
}

/** A release by path, for any file host: `<id>.js` is the snippet's script. Leads and counts go to `publicUrl`. */
export function staticFiles(
  widgetId: string,
  { id, entry, files }: AssembledRelease & { id: string },
  publicUrl: string,
): Files {
  const script = exportedEntry(entry, `${widgetId}/${id}/`, publicUrl.replace(/\/+$/, ''));
  const output: Files = { [`${widgetId}.js`]: BYTE_ORDER_MARK + script };
  for (const [path, content] of Object.entries(files)) {
    if (path === 'start.js') continue;
    const isOurScript = path.endsWith('.js') && !path.includes('/assets/');
    output[`${widgetId}/${id}/${path}`] = isOurScript ? BYTE_ORDER_MARK + Buffer.from(content).toString() : content;
  }
  return output;
}
