import type { Manifest, Manifests } from '../manifest/types';
import { own } from '../utils/objects';
import type { Widget, WidgetNode } from './types';

export type Migrations = NonNullable<Manifest['migrations']>;

const compareVersions = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

/**
 * Brings each node's props from its `version` up to its manifest's, oldest migration first. A node with no version
 * was written for the current one. One whose migration throws stays as it was, and is tried again next time.
 */
export function migrateNodes<W extends Widget>(
  widget: W,
  manifests: Manifests,
  migrationsByComponent: Record<string, Migrations | undefined>,
  onError?: (error: unknown, node: WidgetNode) => void,
): W {
  const upgrade = (node: WidgetNode): WidgetNode => {
    const from = node.version;
    const to = own(manifests, node.name)?.version;
    if (typeof from !== 'string' || !to) return node;
    const steps = Object.entries(own(migrationsByComponent, node.name) ?? {})
      .filter(([version]) => compareVersions(version, from) > 0 && compareVersions(version, to) <= 0)
      .sort(([a], [b]) => compareVersions(a, b));
    if (!steps.length) return node;
    try {
      let props = structuredClone(node.props ?? {});
      for (const [, migrate] of steps) props = migrate(props) ?? props;
      return { ...node, version: to, props };
    } catch (error) {
      onError?.(error, node);
      return node;
    }
  };
  const visit = (node: WidgetNode): WidgetNode =>
    upgrade(node.children ? { ...node, children: node.children.map(visit) } : node);
  return { ...widget, document: { ...widget.document, views: widget.document.views.map(visit) } };
}
