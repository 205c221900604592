import type { NodeProps } from '@claspo/common/document/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type DividerProps = NodeProps & { content?: { text?: string; upright?: boolean } };

const LINES = [
  { value: 'solid', label: 'Solid' },
  { value: 'dashed', label: 'Dashed' },
  { value: 'dotted', label: 'Dotted' },
];

export default defineManifest<DividerProps>({
  name: 'SysDividerComponent',
  componentType: 'DIVIDER',
  version: '1.0.0',
  props: {},
  metaDescription: {
    label: { en: 'Divider', uk: 'Роздільник' },
    keywords: { en: ['line', 'separator', 'rule'], uk: ['лінія', 'розділювач', 'риска'] },
  },
  i18nPropPaths: ['content,text'],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [pane.text('Text', 'content,text', { description: 'A word in the middle of the line, such as “or”.' })],
    general: [
      pane.section('Appearance', [
        { ...pane.style('COLOR_SELECT', 'line'), elementSubProp: 'color' },
        {
          ...pane.style('NUMBER_INPUT', 'line', { label: 'Thickness', unit: 'px', min: 1, max: 24 }),
          elementSubProp: 'borderWidth',
          default: 1,
        },
        {
          ...pane.style('SELECT', 'line', { label: 'Line', options: LINES }),
          elementSubProp: 'borderStyle',
          default: 'solid',
        },
        pane.toggle('Upright, for a row', 'content,upright'),
      ]),
      pane.typography('text', 'Text style', true),
      pane.placement(),
    ],
  },
});
