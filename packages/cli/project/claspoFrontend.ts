import { join } from 'node:path';
import { filesBelow, findScript, readText } from '../support/files';
import type { Finding } from '../support/findings';

/** The keys of a Claspo editor config that have no meaning here. */
const LEFT_BEHIND = [
  'staticResourcesUrl',
  'googleFontsApiKey',
  'authToken',
  'getWidgetData',
  'saveWidgetData',
  'createWidget',
  'translate',
];

/** What only a page that was written for Popsmith has. */
const OURS = /@popsmith\/|@claspo\/editor\/(serverBackend|admin)/;

/** The project's editor-config file, if it is in Claspo's shape. */
export function findClaspoConfig(frontend: string): string | undefined {
  const file = findScript(join(frontend, 'src/config/editor-config'));
  const text = file ? readText(file) : '';
  return /\bcreateEditorConfig\b/.test(text) && /\bcontainerElement\b/.test(text) ? file : undefined;
}

export function claspoConfigWarning(file: string): Finding {
  const text = readText(file);
  const unused = LEFT_BEHIND.filter((key) => new RegExp(`\\b${key}\\s*[:(,]`).test(text));
  return {
    file,
    cause: `This config is in Claspo's shape. Widgets are loaded from and saved to this server${unused.length ? `, and these are not used: ${unused.join(', ')}` : ''}.`,
    fix: "The panel, theme, language, contact fields and phone countries carry over. The editor's console names all that does not.",
  };
}

/** Those of the project's files that would replace one of our pages with Claspo's, which talks to Claspo's backend. */
export function claspoPageFiles(frontend: string, ourFrontend: string): string[] {
  const files = filesBelow(frontend);
  const pages = filesBelow(ourFrontend).flatMap((file) => /^([^/]+)\.html$/.exec(file)?.[1] ?? []);
  return pages.flatMap((page) => {
    const script = findScript(join(frontend, 'src', page));
    const markup = files.includes(`${page}.html`) ? join(frontend, `${page}.html`) : undefined;
    const isOurs = script ? OURS.test(readText(script)) : !!markup && readText(markup).includes(`${page}.js"`);
    return isOurs ? [] : [markup, script].filter((file) => file !== undefined);
  });
}
