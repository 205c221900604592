import type { ComponentCatalog } from '@claspo/common/build/types';
import { own } from '@claspo/common/utils/objects';
import type { PanelEntry } from '../config';

/** An entry's own icon. A file that its component lacks, as our built-ins lack Claspo's, gives way to that component's icon. */
export function entryIcon(
  { componentName, customIcon }: PanelEntry,
  { components }: ComponentCatalog,
  assetsUrl: string,
): string | undefined {
  const [, path = '', ownerName = ''] = /^\/?((\w+)\/assets\/.+)/.exec(customIcon ?? '') ?? [];
  const owner = own(components, ownerName);
  if (!owner && !ownerName.endsWith('Component')) return customIcon;
  if (owner?.assets?.includes(path)) return assetsUrl + path.split('/').map(encodeURIComponent).join('/');
  return owner?.iconUrl ?? own(components, componentName)?.iconUrl;
}
