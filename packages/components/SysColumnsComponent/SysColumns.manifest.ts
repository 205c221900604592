import type { NodeProps } from '@claspo/common/document/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type ColumnsProps = NodeProps & { isResponsive?: boolean };

export default defineManifest<ColumnsProps>({
  name: 'SysColumnsComponent',
  componentType: 'COLUMNS',
  version: '1.0.0',
  props: { isResponsive: true },
  canHaveChildren: true,
  allowedChildren: ['SysColumnComponent'],
  defaultChildren: [{ name: 'SysColumnComponent' }, { name: 'SysColumnComponent' }],
  metaDescription: {
    label: { en: 'Columns', uk: 'Колонки' },
    keywords: { en: ['row', 'grid', 'split', 'side by side'], uk: ['стовпці', 'рядок', 'сітка', 'поруч'] },
  },
  i18nPropPaths: [],
  floatingControlsModel: pane.handles('CONTAINER_PADDING'),
  propertyPaneModel: {
    general: [pane.toggle('Stack on mobile', 'isResponsive'), ...pane.container(), pane.placement()],
  },
});
