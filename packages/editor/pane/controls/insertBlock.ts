import type { TextBlock } from '@claspo/common/manifest/controls';
import { richTextInput } from '../inputs/richText';
import type { PaneApi } from '../types';

export default ({ registerControl, html }: PaneApi): void =>
  registerControl<string, TextBlock>('INSERT_BLOCK', {
    label: 'Text',
    path: 'content,text',
    render: ({ label, value, set, params }) =>
      html`<div class="field">
        <span class="label">${label}</span
        >${richTextInput({ label, value, hasLinks: params.isLinkAvailable, onInput: set })}
      </div>`,
  });
