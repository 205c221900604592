import type { Build } from '@claspo/common/build/types';
import { IMPORT_URL, type AssembledRelease } from './assembleRelease';
import type { Files } from './joinBundle';
import { portableEntry, scriptOrStandIn } from './portableEntry';
import { siteEntry, type SiteInput } from './siteEntry';
import { toSource } from './toSource';

/** Makes browsers read a script as UTF-8, whatever the file host and the page say. */
const BYTE_ORDER_MARK = '\ufeff';

/** Files come from beside the script. A copy of the script has none beside it, and gets them from the server. */
const importWithFallback = (onServer: string): string => `${IMPORT_URL}.catch(()=>import(${onServer}))`;

function exportedScript(entry: string, server: string): string {
  const script = scriptOrStandIn(server, '/^(?!data:|blob:)./.test(s?.src??"")');
  return BYTE_ORDER_MARK + portableEntry(entry, [script, toSource(`${server}/`)]);
}

const withoutClosingSlash = (url: string): string => url.replace(/\/+$/, '');

/** A release's files, by their path in an export. */
export function staticFolder(widgetId: string, releaseId: string, files: Files): Files {
  const output: Files = {};
  for (const [path, content] of Object.entries(files)) {
    if (path === 'start.js') continue;
    const isOurScript = path.endsWith('.js') && !path.includes('/assets/');
    output[`${widgetId}/${releaseId}/${path}`] = isOurScript
      ? BYTE_ORDER_MARK + Buffer.from(content).toString()
      : content;
  }
  return output;
}

/** A release by path, for any file host: `<id>.js` is the snippet's script. Leads and counts go to `publicUrl`. */
export function staticFiles(
  widgetId: string,
  { id, entry, files }: AssembledRelease & { id: string },
  publicUrl: string,
): Files {
  const server = withoutClosingSlash(publicUrl);
  const folder = `${widgetId}/${id}/`;
  const onServer = `${toSource(`${server}/embed/${folder}`)}+u.split(${toSource(folder)}).pop()`;
  const withFallback = entry.replace(IMPORT_URL, () => importWithFallback(onServer));
  return { [`${widgetId}.js`]: exportedScript(withFallback, server), ...staticFolder(widgetId, id, files) };
}

/** A site's script, to lie beside the folders of its widgets. */
export function staticSiteScript(site: SiteInput, build: Build, publicUrl: string): string {
  const server = withoutClosingSlash(publicUrl);
  const importUrl = importWithFallback(`u.replace(new URL(".",s.src),${toSource(`${server}/embed/`)})`);
  return exportedScript(siteEntry(site, build, { folder: '.', server: 'a', importUrl }), server);
}
