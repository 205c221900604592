import { conditionLeaves } from '@claspo/common/conditions/leaves';
import { optionValue, sortedOptions } from '@claspo/common/document/options';
import type { ControlOption, ControlProps } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { optionProblems } from '@claspo/common/submission/propProblems';
import { toArray } from '@claspo/common/utils/objects';
import { repeat } from 'lit/directives/repeat.js';
import { t } from '../../../i18n/t';
import { addButton, inItem, itemButtons } from '../../inputs/list';
import { textInput } from '../../inputs/text';
import { toggleInput } from '../../inputs/toggle';
import { focusAfter } from '../../rendered';
import type { ControlContext, PaneApi } from '../../types';
import { newOption, relabel, toStored } from './editOptions';

const PATH = 'control,options';

/** As the field's default, or in a condition on the field. */
function isInUse({ get, widget }: ControlContext, value: string): boolean {
  const name = String(get('control,name'));
  const compared = [...walkNodes(widget.document.views)]
    .flatMap(({ node }) => conditionLeaves(node.props?.conditions))
    .flatMap((leaf) => (Array.isArray(leaf) && `.${leaf[0]}`.endsWith(`.${name}`) ? leaf.at(-1) : []));
  return [...toArray(get('control,defaultValue')), ...compared].some((used) => String(used) == value);
}

export default ({ registerControl, html, nothing }: PaneApi): void =>
  registerControl('COMPONENT_OPTIONS', {
    label: 'Options',
    path: PATH,
    render(context) {
      const { label, state } = context;
      const path = context.path.length > 1 ? context.path : PATH;
      const stored = { options: context.get(path) } as ControlProps;
      const options = sortedOptions(stored);
      const set = (next: ControlOption[]): void => context.setAt(path, toStored(next));
      const insert = (event: Event, at: number, labels: string[], kept = options): void => {
        event.preventDefault();
        set(kept.toSpliced(at, 0, ...labels.map(newOption)));
        focusAfter(event, inItem(at + labels.length - 1));
      };
      const nextLabel = (number = options.length + 1): string => {
        const candidate = t('Option {number}', { number });
        return options.some((option) => optionValue(option) == candidate) ? nextLabel(number + 1) : candidate;
      };

      const optionRow = (option: ControlOption, index: number): unknown => {
        const name = t('Option {number}', { number: index + 1 });
        // While typing passes through another option's value, what uses that value is the other's.
        const isTaken = (value: string): boolean =>
          !options.some((other) => other != option && optionValue(other) == value) && isInUse(context, value);
        const rename = (text: string): void => set(options.with(index, relabel(option, text, isTaken)));
        const paste = (event: ClipboardEvent): void => {
          const [first = '', ...rest] = (event.clipboardData?.getData('text/plain') ?? '')
            .split(/[\r\n]+/)
            .map((line) => line.trim())
            .filter(Boolean);
          if (rest.length) insert(event, index + 1, rest, options.with(index, relabel(option, first, isTaken)));
        };
        const enter = (event: KeyboardEvent): unknown =>
          event.key == 'Enter' &&
          !event.isComposing &&
          event.target instanceof HTMLInputElement &&
          insert(event, index + 1, [nextLabel()]);
        return html`<div class="option" data-item=${index} @paste=${paste} @keydown=${enter}>
          ${textInput({ label: name, value: option.label, onInput: rename })} ${itemButtons(options, index, name, set)}
          ${
            state.showsValues
              ? textInput({
                  label: t('Value of {name}', { name }),
                  value: option.exportId,
                  placeholder: option.id,
                  onInput: (text) => set(options.with(index, { ...option, exportId: text.trim() })),
                })
              : nothing
          }
        </div>`;
      };
      const showValues = (shows: boolean): void => {
        state.showsValues = shows;
        context.refresh();
      };
      return html`<div class="items tight" role="group" aria-label=${label}>
        <span class="label">${label}</span>
        ${repeat(options, ({ id }) => id, optionRow)}
        ${addButton(t('Add option'), (event) => insert(event, options.length, [nextLabel()]))}
        <p class="error" aria-live="polite">${[...optionProblems(stored)][0]?.message}</p>
        ${toggleInput(t('Show the values that are sent'), !!state.showsValues, showValues)}
      </div>`;
    },
  });
