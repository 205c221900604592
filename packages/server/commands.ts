import type { Build } from '@claspo/common/build/types';
import type { StoredWidget } from '@claspo/common/document/types';
import { WidgetFormatError } from '@claspo/common/document/WidgetFormatError';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Files } from './bundling/joinBundle';
import { HttpError } from './http/HttpError';
import { parseJson } from './http/parseJson';
import type { Settings } from './setup/settings';
import { SetupError } from './setup/SetupError';
import { findSite } from './sites/siteStore';
import { StaticExport } from './StaticExport';
import { assertHasData, withDatabase } from './storage/openDatabase';
import { WidgetStore } from './widgets/WidgetStore';

/** What a route would refuse, a command reports. */
function asSetupError(error: unknown): never {
  const isRefusal = error instanceof HttpError || error instanceof WidgetFormatError;
  throw isRefusal ? new SetupError(error.message, { cause: error }) : error;
}

/** Stores a new draft. `json` is a file's bytes, or a value that is already parsed. */
export function importWidget(settings: Settings, build: Build, json: unknown): Promise<StoredWidget> {
  return withDatabase(settings, async (db) =>
    new WidgetStore(db, () => build).create(json instanceof Uint8Array ? parseJson(json) : json),
  ).catch(asSetupError);
}

/** Writes the live release as static files. They send leads to `settings.publicUrl`. */
export async function exportRelease(
  settings: Settings,
  widgetId: string,
  dir: string,
): Promise<{ release: string; files: string[]; isTesting?: true }> {
  assertHasData(settings);
  return withDatabase(settings, async (db) => {
    const { release, files, isTesting } = await new StaticExport(db, settings).ofWidget(widgetId);
    return { release, files: await writeFiles(dir, files), ...(isTesting && { isTesting }) };
  }).catch(asSetupError);
}

/** The same for a site, with the releases that it shows. It answers nothing where the id is not a site's. */
export async function exportSite(
  settings: Settings,
  siteId: string,
  dir: string,
  loadBuild: () => Promise<Build>,
): Promise<{ widgets: number; files: string[] } | undefined> {
  assertHasData(settings);
  return withDatabase(settings, async (db) => {
    const site = await findSite(db, siteId);
    if (!site) return undefined;
    const { widgets, files } = await new StaticExport(db, settings).ofSite(site, await loadBuild());
    return { widgets, files: await writeFiles(dir, files) };
  }).catch(asSetupError);
}

async function writeFiles(dir: string, files: Files): Promise<string[]> {
  for (const [path, content] of Object.entries(files)) {
    await mkdir(dirname(join(dir, path)), { recursive: true });
    await writeFile(join(dir, path), content);
  }
  return Object.keys(files);
}
