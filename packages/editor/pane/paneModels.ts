import type { Environment } from '@claspo/common/document/types';
import type { PaneControlModel, PaneModel } from '@claspo/common/manifest/controls';
import { controlsIn, resolveModel, type ResolvedItem } from '@claspo/common/manifest/resolveModel';
import { resolvePane } from '@claspo/common/manifest/resolvePane';
import type { Manifest } from '@claspo/common/manifest/types';
import { hiddenOnControl } from './hiddenOnControl';
import type { Addition } from './runtime/Registry';
import { sortIntoTabs, type Tabs } from './sortIntoTabs';
import type { Placement } from './types';

export type TabName = keyof Tabs;

/** For a manifest that has no pane: its texts, and what every field needs. */
function fallbackModel({ props, defaultProps, valueType }: Manifest): PaneModel {
  const { content = {}, control } = props ?? defaultProps ?? {};
  const texts = Object.keys(content ?? {})
    .filter((key) => typeof content[key] === 'string')
    .map((key): PaneControlModel => ({ type: 'CONTROL', name: 'TEXT_INPUT', propPath: ['content', key] }));
  if (!control?.name && !control?.validation && !valueType) return texts;
  return [
    ...texts,
    ...(control?.options ? [{ type: 'CONTROL', name: 'COMPONENT_OPTIONS' } as const] : []),
    { type: 'SECTION', label: 'Validation', children: [{ type: 'CONTROL', name: 'INPUT_VALIDATION' }] },
    { type: 'SECTION', label: 'Data', children: [{ type: 'CONTROL', name: 'INTEGRATION_FIELD_MAPPING' }] },
  ];
}

/** Puts `added` beside the first control of that name, and tells whether there was one. */
function insertBeside(items: ResolvedItem[], { before, after }: Placement, added: ResolvedItem[]): boolean {
  return items.some((item, index) => {
    if (item.type === 'SECTION') return insertBeside(item.children, { before, after }, added);
    const found = item.type === 'CONTROL' && item.name === (before ?? after);
    if (found) items.splice(before ? index : index + 1, 0, ...added);
    return found;
  });
}

/** A component's pane: its manifest's, what extensions added, and the visibility that every node has. */
export function tabsOf(manifest: Manifest, environment: Environment, additions: Addition[]): Tabs {
  const model = manifest.propertyPaneModel ?? { content: fallbackModel(manifest) };
  const tabs = sortIntoTabs({
    content: resolvePane(model.content, manifest, environment),
    general: resolvePane(model.general, manifest, environment),
  });

  for (const addition of additions) {
    if (addition.componentName !== '*' && addition.componentName !== manifest.name) continue;
    const added = resolvePane(addition.items, manifest, environment);
    if (!Object.values(tabs).some((items) => insertBeside(items, addition, added)))
      tabs[addition.tab === 'general' ? 'general' : 'content'].push(...added);
  }
  const hasConditions = controlsIn([...tabs.content, ...tabs.general]).some(({ name }) => name === 'CONDITIONS');
  const conditions: PaneModel = hasConditions ? [] : [{ type: 'CONTROL', name: 'CONDITIONS' }];
  const visibility: PaneModel = [{ type: 'SECTION', label: 'Visibility', children: [hiddenOnControl, ...conditions] }];
  tabs.content.push(...resolveModel(visibility, environment));
  return tabs;
}
