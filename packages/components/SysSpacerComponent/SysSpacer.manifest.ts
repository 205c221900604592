import type { NodeProps } from '@claspo/common/document/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import { cloneControlsToAllEnvs } from '@claspo/renderer/sdk/ManifestUtils';
import * as pane from '../shared/pane';

export type SpacerProps = NodeProps & { content?: { grow?: boolean } };

export default defineManifest<SpacerProps>({
  name: 'SysSpacerComponent',
  componentType: 'SPACER',
  version: '1.0.0',
  props: {},
  metaDescription: {
    label: { en: 'Spacer', uk: 'Проміжок' },
    keywords: { en: ['gap', 'space', 'blank', 'empty'], uk: ['відступ', 'пробіл', 'простір'] },
  },
  i18nPropPaths: [],
  floatingControlsModel: cloneControlsToAllEnvs([
    { type: 'CONTROL', name: 'SIZE', element: 'host', elementProp: 'styleAttributes' },
  ]),
  propertyPaneModel: {
    general: [
      ...pane.adaptive(pane.style('SIZE', 'host')),
      pane.toggle('Take all free room', 'content,grow', {
        description: 'Pushes what follows to the end of its container.',
      }),
    ],
  },
});
