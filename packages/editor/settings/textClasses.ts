import type { TextClass } from '@claspo/common/document/types';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { Trash2 } from 'lucide';
import { ElementStyle } from '../pane/css/ElementStyle';
import { focusAfter } from '../pane/inputs/focusAfter';
import { iconButton, row } from '../pane/inputs/layout';
import { addButton } from '../pane/inputs/list';
import { selectInput } from '../pane/inputs/select';
import { textInput } from '../pane/inputs/text';
import { toggleInput } from '../pane/inputs/toggle';
import { typographyInput } from '../pane/inputs/typography';
import { ownControl } from '../pane/ownControl';
import type { ControlContext } from '../pane/types';

type Context = ControlContext<Record<string, TextClass>>;

function classFields(context: Context, id: string, { name, isHeader }: TextClass): unknown {
  const { get, setAt, setMany, watch, computedStyle, environment } = context;
  const path = [...context.path, id];
  const style = new ElementStyle({
    get,
    setMany,
    watch,
    computedStyle,
    environment,
    path: [...path, 'styleAttributes'],
  });
  return html`
    ${row(t('Name'), textInput({ label: t('Name of the class'), value: name, key: 'name', onInput: (text) => setAt([...path, 'name'], text) }))}
    ${toggleInput(t('Use the heading font'), !!isHeader, (on) => setAt([...path, 'isHeader'], on))}
    ${typographyInput(context, style, { spacing: true, transform: true })}
  `;
}

/** Named text styles. One is edited at a time. */
export const textClasses = ownControl<Record<string, TextClass>>(
  'TEXT_CLASSES',
  {
    render(context) {
      const { value: classes = {}, state, path, setAt } = context;
      const entries = Object.entries(classes).filter(([, textClass]) => textClass);
      const [id, current] = entries.find(([key]) => key === state.id) ?? entries[0] ?? [];
      const open = (chosen: string | undefined): void => {
        state.id = chosen;
        context.refresh();
      };
      const add = (event: Event): void => {
        const newId = `cl-text-class-${Math.random().toString(36).slice(2, 10)}`;
        open(newId);
        setAt([...path, newId], {
          id: newId,
          name: t('Class {number}', { number: entries.length + 1 }),
          styleAttributes: {},
        });
        focusAfter(event, '[data-key="name"]');
      };
      const remove = (event: Event): void => {
        setAt([...path, id ?? ''], undefined);
        focusAfter(event, '.add');
      };
      const options = entries.map(([value, { name }]) => ({ value, label: name || value }));
      return html`
        <p class="hint">${t('Give texts a class, and change them all at once here.')}</p>
        ${
          id && current
            ? html`<div class="fields">
                  ${selectInput({ label: t('Text class'), value: id, options, onChange: open })}
                  ${iconButton(t('Delete the class'), Trash2, remove)}
                </div>
                ${keyed(id, classFields(context, id, current))}`
            : nothing
        }
        ${addButton(t('Add a text class'), add)}
      `;
    },
  },
  { propPath: ['textClasses'] },
);
