import { currentName } from '@claspo/common/document/followRenames';
import { own } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import type { PanelEntry, PanelGroup } from '../config';
import { componentLabel, localize } from '../state/labels';
import type { EditorState } from '../state/types';
import { matchesSearch } from './matchesSearch';

export interface PanelItem extends PanelEntry {
  label: string;
}

export interface ShownGroup {
  label: string;
  items: PanelItem[];
}

const namesListedBy = ({ componentName, dependentComponentNames }: PanelEntry): string[] => [
  componentName,
  ...(dependentComponentNames ?? []),
];

/** "My Components" with what is built and not listed, then the configured groups without what is not built. */
export function panelGroups(configured: PanelGroup[], { catalog, manifests }: EditorState, query = ''): ShownGroup[] {
  const listed = new Set(
    configured
      .flatMap(({ components }) => components.flatMap(namesListedBy))
      .map((name) => currentName(name, manifests)),
  );
  const unlisted = Object.keys(catalog.components)
    .filter((name) => !listed.has(name))
    .map((componentName) => ({ componentName }));
  const groups = new Map<string, PanelItem[]>();

  for (const group of [{ label: t('My Components'), components: unlisted as PanelEntry[] }, ...configured]) {
    const groupLabel = localize(group.label);
    const items = group.components
      .map((entry) => ({ ...entry, componentName: currentName(entry.componentName, manifests) }))
      .filter(({ componentName }) => own(catalog.components, componentName))
      .map((entry) => ({
        ...entry,
        label: entry.customLabel ? localize(entry.customLabel) : componentLabel(entry.componentName, manifests),
      }))
      .filter((item) => matchesSearch(item, own(manifests, item.componentName), query));
    if (items.length) groups.set(groupLabel, [...(groups.get(groupLabel) ?? []), ...items]);
  }
  return [...groups].map(([label, items]) => ({ label, items }));
}
