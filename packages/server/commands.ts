import type { Build } from '@claspo/common/build/types';
import type { StoredWidget } from '@claspo/common/document/types';
import { WidgetFormatError } from '@claspo/common/document/WidgetFormatError';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { staticFiles } from './bundling';
import { HttpError } from './http/HttpError';
import { parseJson } from './http/parseJson';
import { ImageFiles } from './images/ImageFiles';
import { ReleaseStore } from './releases/ReleaseStore';
import type { Settings } from './setup/settings';
import { SetupError } from './setup/SetupError';
import { assertHasData, withDatabase } from './storage/openDatabase';
import { openStorage } from './uploads/storage/openStorage';
import { findWidget, WidgetStore } from './widgets/WidgetStore';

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
): Promise<{ release: string; files: string[] }> {
  assertHasData(settings);
  return withDatabase(settings, async (db) => {
    const { live_release_id: id } = await findWidget(db, widgetId);
    if (!id) throw new SetupError(`The widget "${widgetId}" has not been published yet.`);
    const releases = new ReleaseStore(db);
    const release = await releases.get(widgetId, id);
    const entry = (await releases.script(release)).content.toString();
    const files = Object.fromEntries(
      [...(await releases.files(widgetId, id))].map(([path, blob]) => [path, blob.content]),
    );
    const output = staticFiles(
      widgetId,
      { id, entry, files },
      settings.publicUrl ?? `http://localhost:${settings.port}`,
    );
    const pictures = new ImageFiles(db, openStorage(settings.storage));
    for (const path of release.pictures ?? []) {
      const content = await pictures.read(path);
      if (!content) throw new SetupError(`File storage lacks images/${path}. Set it up as the server has it.`);
      output[`images/${path}`] = content;
    }
    for (const [path, content] of Object.entries(output)) {
      await mkdir(dirname(join(dir, path)), { recursive: true });
      await writeFile(join(dir, path), content);
    }
    return { release: id, files: Object.keys(output) };
  }).catch(asSetupError);
}
