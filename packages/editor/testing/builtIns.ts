// A store on the real built-ins, for tests of what knows them by name.
import type { Widget } from '@claspo/common/document/types';
import type { Manifest, Manifests } from '@claspo/common/manifest/types';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Store } from '../state/Store';
import { storeWith } from './editing';

const FOLDER = join(__dirname, '../../components');

export const builtInManifests: Manifests = Object.fromEntries(
  readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.manifest.ts'))
    .map((file) => jest.requireActual<{ default: Manifest }>(join(FOLDER, file)).default)
    .map((manifest) => [manifest.name, manifest]),
);

export function builtInStore(widget: Widget): Store {
  const { config, state } = storeWith([]);
  return new Store(config, widget, { catalog: state.catalog, manifests: builtInManifests, catalogs: {} });
}
