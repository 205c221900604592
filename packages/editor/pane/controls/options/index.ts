import { optionValue, sortedOptions } from '@claspo/common/document/options';
import type { ControlOption, ControlProps } from '@claspo/common/document/types';
import { isComposing } from '@claspo/common/dom/isComposing';
import { optionProblems } from '@claspo/common/publishing/fieldProblems';
import { t } from '@popsmith/ui/i18n/t';
import { repeat } from 'lit/directives/repeat.js';
import { focusAfter } from '../../inputs/focusAfter';
import { linesOf } from '../../inputs/linesOf';
import { addButton, inItem, itemButtons } from '../../inputs/list';
import { textInput } from '../../inputs/text';
import { toggleInput } from '../../inputs/toggle';
import type { PaneApi } from '../../types';
import { newOption, relabel, toStored } from './editOptions';
import { publishedOptionIds } from './publishedOptions';

const PATH = 'control,options';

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
        return options.some((option) => optionValue(option) === candidate) ? nextLabel(number + 1) : candidate;
      };

      // Leads hold a published option's value, so a new label must not change it.
      const withLabel = (option: ControlOption, text: string): ControlOption =>
        publishedOptionIds(context, path).includes(option.id)
          ? { ...option, label: text }
          : relabel(option, text, options);
      const published = publishedOptionIds(context, path);
      const keepsOldValue = options.some(
        (option) => published.includes(option.id) && optionValue(option) !== option.label,
      );

      const optionRow = (option: ControlOption, index: number): unknown => {
        const name = t('Option {number}', { number: index + 1 });
        const rename = (text: string): void => set(options.with(index, withLabel(option, text)));
        const paste = (event: ClipboardEvent): void => {
          const [first = '', ...rest] = linesOf(event.clipboardData?.getData('text/plain') ?? '');
          if (rest.length) insert(event, index + 1, rest, options.with(index, withLabel(option, first)));
        };
        const enter = (event: KeyboardEvent): void => {
          if (event.key !== 'Enter' || isComposing(event)) return;
          if (event.target instanceof HTMLInputElement) insert(event, index + 1, [nextLabel()]);
        };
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
        <p class="hint" ?hidden=${!keepsOldValue}>
          ${t('A published option keeps its value, so that old and new leads match.')}
        </p>
        ${toggleInput(t('Show the values that are sent'), !!state.showsValues, showValues)}
      </div>`;
    },
  });
