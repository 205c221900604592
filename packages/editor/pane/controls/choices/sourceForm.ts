import { DEFAULT_MIN_CHARACTERS, isListAddress, takesQuery, type ListSource } from '@claspo/common/choices/source';
import { sortedOptions } from '@claspo/common/document/options';
import type { ControlProps } from '@claspo/common/document/types';
import type { PaneControls } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { textOf } from '@popsmith/ui/textOf';
import { html, nothing } from 'lit';
import { localize } from '../../../state/labels';
import { row, stacked } from '../../inputs/layout';
import { numberInput } from '../../inputs/number';
import { textInput } from '../../inputs/text';
import { typed, valueOf } from '../../inputs/typed';
import type { Change, ControlContext } from '../../types';
import { guessKeys, guessPartKeys, itemKeysIn, listPathsIn } from './guessKeys';
import { readTrial, trySource, type Trial } from './trySource';

const SHOWN_OPTIONS = 5;

type Context = ControlContext<ListSource, PaneControls['OPTIONS_SOURCE']>;

interface FormState {
  /** The keys, while there is no address to store them with. */
  draft?: ListSource;
  query?: string;
  /** The last try, whose result is missing while it runs. */
  attempt?: { url: string; result?: Trial };
}

const currentOf = ({ value, state }: Context): ListSource => value ?? (state as FormState).draft ?? { url: '' };

/** "Option 1" and "Option 2" only hold the place of real options. Any that the owner wrote stay, after the fetched ones. */
function dropPlaceholders({ get, manifest }: Context): Change[] {
  const own = sortedOptions({ options: get('control,options') } as ControlProps);
  const defaults = manifest?.props?.control?.options;
  const arePlaceholders = own.length && own.every(({ id, label }) => defaults?.[id]?.label === label);
  return arePlaceholders ? [['control,options', {}]] : [];
}

function store(context: Context, source: ListSource): void {
  const tidy = JSON.parse(JSON.stringify(source)) as ListSource;
  (context.state as FormState).draft = source.url ? undefined : tidy;
  if (source.url) context.setMany([[context.path, tidy], ...(context.value ? [] : dropPlaceholders(context))]);
  else if (context.value) context.set(undefined);
  context.refresh();
}

async function tryAddress(context: Context): Promise<void> {
  const state = context.state as FormState;
  const source = currentOf(context);
  const attempt: FormState['attempt'] = { url: source.url };
  state.attempt = attempt;
  context.refresh();
  const result = await trySource(source, state.query ?? '', context.language);
  const now = currentOf(context);
  if (state.attempt !== attempt || now.url !== source.url) return;
  attempt.result = result;
  let guessed = 'data' in result ? guessKeys(result.data, now, !context.params.parts) : now;
  if ('data' in result && context.params.parts) guessed = guessPartKeys(result.data, guessed);
  if (JSON.stringify(guessed) !== JSON.stringify(now)) store(context, guessed);
  context.refresh();
}

function outcome(result: Trial | undefined, source: ListSource): unknown {
  if (!result) return html`<p class="hint">${t('Loading…')}</p>`;
  const options = 'error' in result ? result.error : readTrial(result.data, source);
  if (typeof options === 'string') return html`<p class="notice danger">${options}</p>`;
  if (!options.length) return html`<p class="notice warning">${t('The address works, but its list is empty.')}</p>`;
  return html`<p class="label">${t('Options found: {count}', { count: options.length })}</p>
    ${options
      .slice(0, SHOWN_OPTIONS)
      .map(
        ({ value, label }) =>
          html`<p class="found">
            <bdi>${label}</bdi>${value === label ? nothing : html`<bdi class="muted">${value}</bdi>`}
          </p>`,
      )}`;
}

/** The address of a list, the keys that lead to its parts, and a way to try them. */
export function sourceForm(given: ControlContext): unknown {
  const context = given as Context;
  const { id, params } = context;
  const state = context.state as FormState;
  const source = currentOf(context);
  const attempt = state.attempt?.url === source.url ? state.attempt : undefined;
  const data = attempt?.result && 'data' in attempt.result ? attempt.result.data : undefined;
  const change = (changed: Partial<ListSource>): void => store(context, { ...currentOf(context), ...changed });

  // The canvas fetches what is stored, so nothing is stored half typed.
  const input = (value: unknown, onChange: (text?: string) => void, list?: string, placeholder = ''): unknown =>
    html`<input
      type="text"
      dir="ltr"
      autocomplete="off"
      spellcheck="false"
      placeholder=${placeholder}
      list=${list ? `${id}-${list}` : nothing}
      .value=${typed(textOf(value))}
      @change=${(event: Event) => onChange(valueOf(event).trim() || undefined)}
    />`;
  const keyRow = (label: string, key: 'valueKey' | 'labelKey' | 'imageKey'): unknown =>
    row(
      label,
      input(source[key], (text) => change({ [key]: text }), 'keys'),
    );
  const partRow = ({ name, label }: { name: string; label: string }): unknown =>
    row(
      localize(label),
      input(source.partKeys?.[name], (text) => change({ partKeys: { ...source.partKeys, [name]: text } }), 'keys'),
    );
  const datalist = (name: string, values: string[]): unknown =>
    html`<datalist id="${id}-${name}">${values.map((value) => html`<option value=${value}></option>`)}</datalist>`;
  const searchRows = (): unknown[] => [
    row(
      t('Fewest letters'),
      numberInput({
        label: t('Fewest letters'),
        value: source.minCharacters,
        placeholder: String(DEFAULT_MIN_CHARACTERS),
        min: 0,
        step: 1,
        onInput: (minCharacters) => change({ minCharacters }),
      }),
    ),
    row(
      t('Search to try'),
      textInput({ label: t('Search to try'), value: state.query, onInput: (text) => (state.query = text) }),
    ),
  ];

  return html`<div class="card items">
    ${stacked(
      t('Web address'),
      input(source.url, (url = '') => change({ url }), undefined, 'https://example.com/cities'),
    )}
    <p class="hint">
      ${params.searches ? t('In it, {query} stands for what the visitor types.') : nothing}
      ${t('It must answer with JSON. Visitors can see it, so put no secret key in it.')}
    </p>
    ${row(
      t('Path of the list'),
      input(source.listPath, (listPath) => change({ listPath }), 'lists'),
    )}
    ${keyRow(t('Key of the label'), 'labelKey')}
    ${params.parts?.map(partRow) ?? keyRow(t('Key of the value'), 'valueKey')}
    ${context.get('content,layout') === 'pictures' ? keyRow(t('Key of the picture'), 'imageKey') : nothing}
    ${params.searches && takesQuery(source) ? searchRows() : nothing} ${datalist('lists', listPathsIn(data))}
    ${datalist('keys', itemKeysIn(data, source.listPath))}
    <button @click=${() => isListAddress(currentOf(context).url) && tryAddress(context)}>
      ${t('Try the address')}
    </button>
    <div class="items tight" role="status">${attempt ? outcome(attempt.result, source) : nothing}</div>
  </div>`;
}
