import { TextLookup } from '@claspo/common/i18n/TextLookup';
import { isMailKey } from '@claspo/common/i18n/mailPaths';
import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { X } from 'lucide';
import { messageText } from '../pane/controls/validation/messages';
import { focusAfter } from '../pane/inputs/focusAfter';
import { iconButton } from '../pane/inputs/layout';
import { selectInput } from '../pane/inputs/select';
import { textInput } from '../pane/inputs/text';
import { ownControl } from '../pane/ownControl';
import type { EditorState } from '../state/types';

/** The catalog's wording of every message, in the widget's own language. */
function standardTexts(state: EditorState): Record<string, string> {
  const { steps } = new TextLookup(state.widget, state.widget.language, state);
  const entries = steps
    .toReversed()
    .flatMap(({ catalog }) => Object.entries(catalog ?? {}))
    .filter(([key]) => !isMailKey(key));
  return Object.fromEntries(entries.map(([key, message]) => [key, messageText(message)]));
}

/** The widget's own wording of the catalog's messages. */
export const messages = ownControl<Record<string, string>>(
  'MESSAGES',
  {
    render({ value: worded = {}, path, setAt, watch }) {
      const standard = watch(standardTexts);
      const field = (key: string): unknown => {
        const label = standard[key] ?? key;
        const remove = (event: Event): void => {
          setAt([...path, key], undefined);
          focusAfter(event, 'select');
        };
        return html`<div class="field">
          <span class="label">${label}</span>
          <div class="fields">
            ${textInput({ label, key, value: worded[key], placeholder: label, onInput: (text) => setAt([...path, key], text) })}
            ${iconButton(t('Use the standard wording of “{text}”', { text: label }), X, remove)}
          </div>
        </div>`;
      };
      const options = Object.entries(standard).flatMap(([value, label]) => (value in worded ? [] : { value, label }));
      return html`
        ${repeat(Object.keys(worded), (key) => key, field)}
        ${selectInput({
          label: t('Reword a message'),
          value: undefined,
          options,
          unset: t('Reword a message…'),
          onChange: (key) => {
            if (key) setAt([...path, key], standard[key]);
          },
        })}
      `;
    },
  },
  { propPath: ['messages'] },
);
