import { isRecord } from '@claspo/common/utils/objects';
import type { PanelGroup } from '../config';

/**
 * The groups in what a components-panel file exports: `componentsPanel`, Claspo's `componentsPanelConfig` or the
 * default, each a list or `{ groups }`.
 */
export function readPanel(exported: unknown): PanelGroup[] | undefined {
  if (Array.isArray(exported)) {
    return exported
      .filter(isRecord)
      .map((group) => ({ ...group, label: group.label ?? '', components: group.components ?? [] }) as PanelGroup);
  }
  if (!isRecord(exported)) return undefined;
  return readPanel(exported.componentsPanel ?? exported.componentsPanelConfig ?? exported.groups ?? exported.default);
}
