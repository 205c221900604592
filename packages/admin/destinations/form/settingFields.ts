import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { textOf } from '@popsmith/ui/textOf';
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { Plus, RefreshCw, X } from 'lucide';
import {
  describedBy,
  field,
  notes,
  options,
  textField,
  textInput,
  valueOf,
  type FormContext,
  type Labelled,
  type Option,
} from './controls';
import type { HeaderRow, Setting } from './inputs';

export const settingId = (name: string): string => `setting-${name}`;

function labelled({ draft, errors }: FormContext, setting: Setting): Labelled {
  const id = settingId(setting.name);
  const isSaved = setting.type !== 'headers' && draft.hasSavedSecret(setting);
  const hint = [setting.description && t(setting.description), isSaved && t('Leave it empty to keep the saved one.')];
  return { id, label: t(setting.label), hint: hint.filter(Boolean).join(' '), error: errors[id] };
}

function menu(form: FormContext, setting: Setting, all: Option[], onChange?: () => unknown): TemplateResult {
  const { draft } = form;
  const { id, error } = labelled(form, setting);
  const choose = (event: Event): void => {
    draft.inputs[setting.name] = valueOf(event);
    onChange?.();
  };
  return html`<select
    id=${id}
    ?required=${setting.required}
    aria-describedby=${describedBy(id)}
    aria-invalid=${!!error}
    @change=${choose}
  >
    ${options(all, textOf(draft.inputs[setting.name]))}
  </select>`;
}

function listField(form: FormContext, setting: Setting): TemplateResult {
  const { draft } = form;
  const { value: lists, error } = draft.lists ?? {};
  const chosen = textOf(draft.inputs[setting.name]);
  // While the provider does not answer, a destination keeps the list that it has.
  const known = lists ?? (chosen ? [{ id: chosen, name: chosen }] : []);
  const prompt = draft.lists && !lists && !error ? t('Loading…') : lists ? t('Choose…') : t('Connect first');
  const all = [{ value: '', label: prompt }, ...known.map(({ id, name }) => ({ value: id, label: name }))];
  const about = labelled(form, setting);
  const hint = lists?.length === 0 ? t('This account has no lists yet. Make one there, then reload.') : about.hint;
  return field(
    // With a connection, its step shows the provider's refusal.
    { ...about, hint, error: about.error ?? (draft.type.hasConnection ? undefined : error) },
    html`<div class="row">
      ${menu(form, setting, all, () => draft.askForFields())}
      <button type="button" class="icon" aria-label=${t('Reload')} title=${t('Reload')} @click=${() => draft.ask()}>
        ${icon(RefreshCw)}
      </button>
    </div>`,
  );
}

function headersField(form: FormContext, setting: Setting): TemplateResult {
  const about = labelled(form, setting);
  const rows = form.draft.inputs[setting.name] as HeaderRow[];
  const add = (): void => {
    rows.push({ name: '', value: '', isSaved: false });
    form.update(`#${about.id}-name-${rows.length}`);
  };
  const row = (header: HeaderRow, index: number): TemplateResult => {
    const number = index + 1;
    const remove = (): void => {
      rows.splice(index, 1);
      form.update(`#${about.id}`);
    };
    const rename = (name: string): void => {
      // The saved value belongs to the old name.
      Object.assign(header, { name, isSaved: false });
      form.update();
    };
    return html`<div class="pair removable">
      ${textInput({
        id: `${about.id}-name-${number}`,
        ariaLabel: t('Name of header {number}', { number }),
        placeholder: 'Authorization',
        required: true,
        value: header.name,
        onInput: rename,
      })}
      ${textInput({
        id: `${about.id}-value-${number}`,
        type: 'password',
        ariaLabel: t('Value of header {number}', { number }),
        placeholder: header.isSaved ? t('Saved') : t('Value'),
        required: !header.isSaved,
        value: header.value,
        onInput: (value) => (header.value = value),
      })}
      <button type="button" class="icon" aria-label=${t('Remove header {number}', { number })} @click=${remove}>
        ${icon(X)}
      </button>
    </div>`;
  };
  return html`<div class="field" role="group" aria-label=${about.label}>
    <span class="label">${about.label}</span>
    ${rows.map(row)}
    <button id=${about.id} type="button" aria-describedby=${describedBy(about.id)} @click=${add}>
      ${icon(Plus)} ${t('Add a header')}
    </button>
    ${notes(about)}
  </div>`;
}

function settingField(form: FormContext, setting: Setting): TemplateResult {
  const { inputs } = form.draft;
  const { name, type, secret } = setting;
  const about = labelled(form, setting);
  if (type === 'list') return listField(form, setting);
  if (type === 'headers') return headersField(form, setting);
  if (type === 'choice') {
    const choices = (setting.options ?? []).map(({ value, label }) => ({ value, label: t(label) }));
    return field(about, menu(form, setting, [{ value: '', label: t('Choose…') }, ...choices]));
  }
  if (type === 'boolean')
    return html`<div class="field">
      <label class="row">
        <input
          id=${about.id}
          type="checkbox"
          role="switch"
          aria-describedby=${describedBy(about.id)}
          .checked=${live(!!inputs[name])}
          @change=${({ target }: Event) => (inputs[name] = (target as HTMLInputElement).checked)}
        />
        ${about.label}
      </label>
      ${notes(about)}
    </div>`;

  const isSaved = form.draft.hasSavedSecret(setting);
  return textField({
    ...about,
    type: secret ? 'password' : type === 'url' || type === 'number' ? type : 'text',
    placeholder: isSaved ? t('Saved') : setting.placeholder,
    required: setting.required && !isSaved,
    value: textOf(inputs[name]),
    onInput: (value) => (inputs[name] = value),
  });
}

/** Those that few need are folded away, unless they are in use or at fault. */
export function settingFields(form: FormContext, settings: Setting[], more?: unknown): TemplateResult {
  const advanced = settings.filter((setting) => setting.advanced);
  const isInUse = ({ name }: Setting): boolean => !!(textOf(form.draft.inputs[name]) || form.errors[settingId(name)]);
  return html`
    ${settings.filter((setting) => !setting.advanced).map((setting) => settingField(form, setting))} ${more}
    ${
      advanced.length
        ? html`<details ?open=${advanced.some(isInUse)}>
            <summary>${t('More settings')}</summary>
            <div class="stack">${advanced.map((setting) => settingField(form, setting))}</div>
          </details>`
        : ''
    }
  `;
}
