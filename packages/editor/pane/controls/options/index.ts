import { optionValue, sortedOptions } from '@claspo/common/document/options';
import type { ControlOption, ControlProps } from '@claspo/common/document/types';
import { isComposing } from '@claspo/common/dom/isComposing';
import type { PaneControls } from '@claspo/common/manifest/controls';
import { optionProblems } from '@claspo/common/publishing/fieldProblems';
import { toArray } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { repeat } from 'lit/directives/repeat.js';
import { localize } from '../../../state/labels';
import { focusAfter } from '../../inputs/focusAfter';
import { linesOf } from '../../inputs/linesOf';
import { addButton, inItem, itemButtons } from '../../inputs/list';
import { textInput } from '../../inputs/text';
import { toggleInput } from '../../inputs/toggle';
import type { PaneApi } from '../../types';
import { alphabetical } from './alphabetical';
import { alphabeticPath, newOption, relabel, toStored } from './editOptions';
import { itemWords, requiredRows } from './itemKinds';
import { publishedOptionIds } from './publishedOptions';
import { strayValue } from './strayValue';

const PATH = 'control,options';

export default ({ registerControl, html, nothing }: PaneApi): void =>
  registerControl<unknown, PaneControls['COMPONENT_OPTIONS']>('COMPONENT_OPTIONS', {
    label: 'Options',
    path: ({ optionsPropPath }) => optionsPropPath ?? PATH,
    render(context) {
      const { state, params } = context;
      const label = params.header ? localize(params.header) : context.label;
      const valueTitle = params.header && params.label ? context.label : undefined;
      state.showsValues ??= !!valueTitle;
      const path = params.optionsPropPath ?? (context.path.length > 1 ? context.path : PATH);
      const sortPath = params.optionsAlphabeticSortPropPath && alphabeticPath(params.optionsAlphabeticSortPropPath);
      const isAlphabetical = !!sortPath && !!context.get(sortPath);
      const stored = { options: context.get(path) } as ControlProps;
      const options = sortedOptions(stored);
      const set = (next: ControlOption[]): void => context.setAt(path, toStored(next));
      const insert = (event: Event, at: number, labels: string[], kept = options): void => {
        event.preventDefault();
        set(kept.toSpliced(at, 0, ...labels.map(newOption)));
        focusAfter(event, inItem(at + labels.length - 1));
      };
      const words = itemWords(params.itemKind);
      const nextLabel = (number = options.length + 1): string => {
        const candidate = words.name(number);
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

      const optionRow = (option: ControlOption): unknown => {
        const index = options.indexOf(option);
        const name = words.name(index + 1);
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
      const rows = isAlphabetical ? alphabetical(options, state.heldOrder as string[] | undefined) : options;
      const holdOrder = ({ target }: Event): void => {
        if (isAlphabetical && (target as Element).closest('.option')) state.heldOrder = rows.map(({ id }) => id);
      };
      const releaseOrder = ({ relatedTarget }: FocusEvent): void => {
        if (!(relatedTarget as Element | null)?.closest('.option')) state.heldOrder = undefined;
      };
      const tooltip = toArray(params.tooltip).map(localize).join(' ');
      const stray = strayValue(context, options);
      return html`<div
        class="items tight ${isAlphabetical ? 'alphabetical' : ''}"
        role="group"
        aria-label=${label}
        @focusin=${holdOrder}
        @focusout=${releaseOrder}
      >
        <span class="label">${label}${valueTitle && state.showsValues ? ` · ${valueTitle}` : ''}</span>
        ${tooltip ? html`<p class="hint">${tooltip}</p>` : nothing} ${repeat(rows, ({ id }) => id, optionRow)}
        ${addButton(words.add, (event) => insert(event, options.length, [nextLabel()]))}
        <p class="error" aria-live="polite">${[...optionProblems(stored)][0]?.message}</p>
        <p class="hint" ?hidden=${!keepsOldValue}>
          ${t('A published option keeps its value, so that old and new leads match.')}
        </p>
        ${params.itemKind === 'row' ? requiredRows(options, !!context.get('control,validation,required'), set) : nothing}
        ${stray ? html`<p class="notice warning">${stray}</p>` : nothing}
        ${sortPath ? toggleInput(t('In alphabetical order'), isAlphabetical, (on) => context.setAt(sortPath, on)) : nothing}
        ${toggleInput(t('Show the values that are sent'), !!state.showsValues, showValues)}
      </div>`;
    },
  });
