import { richTextInput } from '../inputs/richText';
import type { PaneApi } from '../types';

export default ({ registerControl, html }: PaneApi): void =>
  registerControl<string>('INSERT_BLOCK', {
    label: 'Text',
    path: 'content,text',
    render: ({ label, value, set }) =>
      html`<div class="field">
        <span class="label">${label}</span>${richTextInput({ label, value, onInput: set })}
      </div>`,
  });
