import type { NodeProps } from '@claspo/common/document/types';
import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type TextProps = NodeProps & {
  content: {
    text: string;
    tag?: 'div' | 'h1' | 'h2' | 'h3';
    /** By the id that a placeholder names. */
    mergeTags?: Record<string, { field: string; fallback?: string }>;
    /** By the `cl-id` of a span whose `cl-type` is `TEXT_ROLLER`. `interval` is in milliseconds. */
    textrollers?: Record<string, { words: string[]; interval?: number }>;
  };
};

export default defineManifest<TextProps>({
  name: 'SysTextComponent',
  componentType: 'TEXT',
  version: '1.0.0',
  props: { content: { text: 'Your text' } },
  metaDescription: {
    label: { en: 'Text', uk: 'Текст' },
    keywords: { en: ['paragraph', 'copy', 'description', 'caption'], uk: ['абзац', 'опис', 'напис'] },
  },
  i18n: defaultTexts({ 'content,text': 'Your text' }),
  i18nPropPaths: ['content,text', 'content,textrollers,[id],words,[id]'],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [
      pane.control('INSERT_BLOCK', 'content,text', {
        label: 'Text',
        description: 'Write {{first_name}} to show an answer, or {{first_name|friend}} with a fallback.',
      }),
      pane.select('Role', 'content,tag', { div: 'Body text', h1: 'Large heading', h2: 'Heading', h3: 'Small heading' }),
    ],
    general: [pane.typography('text'), pane.box('text'), pane.placement()],
  },
});
