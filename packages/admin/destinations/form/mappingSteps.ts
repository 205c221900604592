import type { MappingChoices } from '@claspo/common/api/destinations';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { html, nothing, type TemplateResult } from 'lit';
import { Plus, X } from 'lucide';
import { describedBy, field, notes, options, step, textInput, valueOf, type FormContext } from './controls';
import type { MappingRow } from './Draft';

const isFact = (name: string): boolean => name.startsWith('$');

interface OursMenu {
  id: string;
  /** What it means to choose nothing. */
  empty: string;
  ariaLabel?: string;
}

function oursMenu({ ours }: MappingChoices, row: MappingRow, { id, empty, ariaLabel }: OursMenu): TemplateResult {
  const answers = ours.filter(({ name }) => !isFact(name)).map(({ name, label }) => ({ value: name, label }));
  const facts = ours.filter(({ name }) => isFact(name)).map(({ name, label }) => ({ value: name, label: t(label) }));
  // A field that has left the form stays mapped until the marketer says otherwise.
  if (row.ours && !ours.some(({ name }) => name === row.ours)) answers.push({ value: row.ours, label: row.ours });
  return html`<select
    id=${id}
    aria-label=${ariaLabel ?? nothing}
    @change=${(event: Event) => (row.ours = valueOf(event))}
  >
    ${options([{ value: '', label: empty }], row.ours)}
    <optgroup label=${t('Answers')}>${options(answers, row.ours)}</optgroup>
    <optgroup label=${t('About the lead')}>${options(facts, row.ours)}</optgroup>
  </select>`;
}

function knownRow(choices: MappingChoices, row: MappingRow, id: string): TemplateResult {
  const { label = row.theirs, type, required } = choices.theirs.find(({ key }) => key === row.theirs) ?? {};
  const empty = required && type === 'email' ? t('The lead’s email address') : t('Do not send');
  return html`<div class="pair">
    <label for=${id}>${t(label)}</label>
    ${oursMenu(choices, row, { id, empty })}
  </div>`;
}

function customRow(form: FormContext, choices: MappingChoices, row: MappingRow, number: number): TemplateResult {
  const remove = (): void => {
    form.draft.mapping = form.draft.mapping?.filter((other) => other !== row);
    form.update('#add-field, #ours-1');
  };
  return html`<div class="pair removable">
    ${textInput({
      id: `theirs-${number}`,
      ariaLabel: t('Name of field {number}', { number }),
      required: true,
      value: row.theirs,
      onInput: (name) => (row.theirs = name),
    })}
    ${oursMenu(choices, row, { id: `ours-${number}`, empty: t('Do not send'), ariaLabel: t('Value of field {number}', { number }) })}
    <button type="button" class="icon" aria-label=${t('Remove field {number}', { number })} @click=${remove}>
      ${icon(X)}
    </button>
  </div>`;
}

function mappingStep(form: FormContext, choices: MappingChoices, rows: MappingRow[]): TemplateResult {
  const { type } = form.draft;
  const add = (): void => {
    rows.push({ theirs: '', ours: '', isCustom: true });
    form.update(`#theirs-${rows.length}`);
  };
  return step(
    t('Fields'),
    t('Choose what fills each field. The likely ones are picked for you.'),
    html`<div class="field rows">
      <div class="pair label muted" aria-hidden="true">
        <span>${t('In {name}', { name: t(type.label) })}</span><span>${t('From this widget')}</span>
      </div>
      ${rows.map((row, index) =>
        row.isCustom ? customRow(form, choices, row, index + 1) : knownRow(choices, row, `ours-${index + 1}`),
      )}
      <button id="add-field" type="button" ?hidden=${!type.takesCustomFields} @click=${add}>
        ${icon(Plus)} ${t('Add a field of your own')}
      </button>
      ${notes({ id: 'mapping', error: form.errors.mapping })}
    </div>`,
  );
}

function consentField({ draft, errors }: FormContext, { consents }: MappingChoices): TemplateResult {
  if (!consents.length && !draft.consentField)
    return html`<p class="notice warning">
      ${t('This form asks for no consent, so everyone who sends it is subscribed. You can add a Consent box in the editor.')}
    </p>`;
  const usual = consents.filter(({ byDefault }) => byDefault).map(({ label }) => `“${label}”`);
  const all = [
    { value: '', label: usual.length ? t('Every consent of the form') : t('No box') },
    ...consents.map(({ name, label }) => ({ value: name, label })),
  ];
  if (!all.some(({ value }) => value === draft.consentField))
    all.push({ value: draft.consentField, label: draft.consentField });
  const hint = usual.length ? t('The form’s consents: {list}.', { list: usual.join(', ') }) : undefined;
  return field(
    { id: 'consentField', label: t('The box that must be ticked'), hint, error: errors.consentField },
    html`<select
      id="consentField"
      aria-describedby=${describedBy('consentField')}
      @change=${(event: Event) => (draft.consentField = valueOf(event))}
    >
      ${options(all, draft.consentField)}
    </select>`,
  );
}

/** The steps that wait for the provider's fields: the mapping, and for a list the consent. */
export function mappingSteps(form: FormContext): unknown {
  const { choices, mapping, type } = form.draft;
  if (!choices) return '';
  if (choices.error)
    return step(
      t('Fields'),
      '',
      html`<p class="notice danger" role="alert">${choices.error}</p>
        <button type="button" @click=${() => form.draft.askForFields()}>${t('Try again')}</button>`,
    );
  if (!choices.value) return step(t('Fields'), '', html`<p class="muted" role="status">${t('Loading…')}</p>`);
  const consentText = t('A lead without it is kept in the table, but not subscribed.');
  return html`
    ${mapping ? mappingStep(form, choices.value, mapping) : ''}
    ${type.kind === 'list' ? step(t('Consent'), consentText, consentField(form, choices.value)) : ''}
  `;
}
