import type { NodeProps } from '@claspo/common/document/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type ColumnProps = NodeProps & { content: { size: number | string } };

export default defineManifest<ColumnProps>({
  name: 'SysColumnComponent',
  componentType: 'COLUMN',
  version: '1.0.0',
  props: { content: { size: 1 } },
  canHaveChildren: true,
  allowedParents: ['SysColumnsComponent'],
  metaDescription: {
    label: { en: 'Column', uk: 'Колонка' },
    keywords: { en: ['cell', 'grid'], uk: ['стовпець', 'комірка', 'сітка'] },
  },
  i18nPropPaths: [],
  propertyPaneModel: {
    general: [pane.number('Share of the width', 'content,size', { min: 1, max: 12 }), ...pane.container()],
  },
});
