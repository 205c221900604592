import type { Condition } from '@claspo/common/conditions/types';
import type { Row } from '@claspo/common/document/rows';
import type { ControlOption } from '@claspo/common/document/types';
import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

/** The columns are `control.options`. */
export type MatrixProps = FieldProps<unknown, { rows: { options: Record<string, Row> }; multiple?: boolean }>;

const option = (id: string, label: string, sort: number): ControlOption => ({ id, label, exportId: label, sort });

export default defineManifest<MatrixProps>({
  name: 'SysMatrixComponent',
  componentType: 'MATRIX',
  version: '1.0.0',
  valueType: 'parts',
  parts: 'rows',
  props: {
    content: { label: 'How did we do?' },
    control: {
      name: 'matrix',
      rows: { options: { a: option('a', 'Quality', 0), b: option('b', 'Price', 1) } },
      options: { a: option('a', 'Poor', 0), b: option('b', 'Good', 1), c: option('c', 'Excellent', 2) },
    },
  },
  metaDescription: {
    label: { en: 'Matrix', uk: 'Матриця' },
    keywords: { en: ['grid', 'table', 'likert', 'survey'], uk: ['сітка', 'таблиця', 'шкала', 'опитування'] },
  },
  i18n: defaultTexts({
    'content,label': 'How did we do?',
    'control,rows,options,a,label': 'Quality',
    'control,rows,options,b,label': 'Price',
    'control,options,a,label': 'Poor',
    'control,options,b,label': 'Good',
    'control,options,c,label': 'Excellent',
  }),
  i18nPropPaths: pane.fieldTexts('control,rows,options,[id],label', 'control,options,[id],label'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field(
      [
        pane.control('COMPONENT_OPTIONS', undefined, {
          label: 'Rows',
          itemKind: 'row',
          optionsPropPath: ['control', 'rows', 'options'],
        }),
        pane.control('COMPONENT_OPTIONS', undefined, { label: 'Columns', itemKind: 'column' }),
        pane.toggle('Several choices in a row', 'control,multiple'),
        ...[
          pane.number('Fewest in a row', 'control,validation,minItems', { min: 1, step: 1 }),
          pane.number('Most in a row', 'control,validation,maxItems', { min: 1, step: 1 }),
        ].map((limit) => ({ ...limit, showIf: [['control,multiple', true] as Condition] })),
      ],
      [],
      { prefills: false },
    ),
    general: [pane.typography('row'), pane.typography('column', 'Column style', true), ...pane.fieldStyles()],
  },
});
