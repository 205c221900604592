import type { Build, BuiltComponent } from '@claspo/common/build/types';
import { currentName, followComponentRenames, followRenames } from '@claspo/common/document/followRenames';
import { migrateNodes } from '@claspo/common/document/migrateNodes';
import type { Widget } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import type { Manifests } from '@claspo/common/manifest/types';
import { mapValues } from '@claspo/common/utils/mapValues';
import { own } from '@claspo/common/utils/objects';
import { loadServerCode } from '../bundling/serverCode';

type Components = Record<string, BuiltComponent>;

export const manifestsOf = (components: Components): Manifests => mapValues(components, ({ manifest }) => manifest);

export function usedComponents(widget: Widget, build: Build): Components {
  const names = new Set([...walkNodes(widget.document.views)].map(({ node }) => node.name));
  return Object.fromEntries(Object.entries(build.components).filter(([name]) => names.has(name)));
}

/** Kept beside a draft, so that nodes with no `version` can be upgraded later without one being written into them. */
export const componentVersions = (widget: Widget, build: Build): Record<string, string | undefined> =>
  mapValues(usedComponents(widget, build), ({ manifest }) => manifest.version);

function runMigrations(widget: Widget, savedVersions: Record<string, string>, build: Build): Widget {
  const components = usedComponents(widget, build);
  const outdated = new Set<string>();
  for (const { node } of walkNodes(widget.document.views)) {
    const written = node.version ?? own(savedVersions, node.name);
    // A document or a manifest may give its version as a number.
    if (!written || String(written) === String(own(components, node.name)?.manifest.version)) continue;
    node.version = written;
    outdated.add(node.name);
  }
  if (!outdated.size) return widget;
  const migrations = [...outdated].map(
    (name) => [name, loadServerCode(own(components, name)?.serverCode).migrations] as const,
  );
  return migrateNodes(widget, manifestsOf(components), Object.fromEntries(migrations));
}

/** Follows the manifests' renames and migrations in a draft that was saved with `savedVersions`. May change `widget`. */
export function upgradeNodes(widget: Widget, savedVersions: Record<string, string>, build: Build): Widget {
  const manifests = manifestsOf(build.components);
  const versions = Object.entries(savedVersions).map(
    ([name, version]) => [currentName(name, manifests), version] as const,
  );
  followComponentRenames(widget, manifests);
  // A migration was written for the props as they are stored, so it runs before they are renamed.
  const migrated = runMigrations(widget, Object.fromEntries(versions), build);
  followRenames(migrated, manifests);
  return migrated;
}
