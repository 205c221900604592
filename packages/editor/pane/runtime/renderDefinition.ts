import type { SelectOption } from '@claspo/common/manifest/controls';
import { toArray } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import { chipsInput } from '../inputs/chips';
import { group, row } from '../inputs/layout';
import { listInput } from '../inputs/list';
import { selectInput } from '../inputs/select';
import type { Control } from './Control';

function renderMenu(control: Control): unknown {
  const { definition, state, value, label } = control;
  const {
    status,
    value: loaded,
    retry,
  } = control.request(async (context, signal) => {
    const given = (await definition.options?.(context, signal)) ?? [];
    const options = given.map((option): SelectOption =>
      typeof option === 'string' ? { label: option, value: option } : option,
    );
    if (signal.aborted || definition.multiple) return options;
    // Merely opening the pane must not change the document.
    const isGone = control.value !== undefined && !options.some((option) => option.value === control.value);
    if (state.hasLoaded && isGone) control.set(undefined);
    state.hasLoaded = true;
    return options;
  });
  if (status === 'failed') {
    return html`<p class="notice danger" role="alert">
      ${t('The choices for “{label}” could not be loaded.', { label })}
      <button class="link" @click=${retry}>${t('Try again')}</button>
    </p>`;
  }
  const unset = status === 'loading' ? t('Loading…') : t('Choose…');
  if (definition.multiple) {
    const options = (loaded ?? []).map((option) => ({ label: option.label, value: String(option.value) }));
    // An empty list is stored as one, or the manifest's default would come back.
    const onChange = (chosen: string[] = []): void => control.set(chosen);
    return chipsInput({ label, chosen: toArray(value).map(String), options, prompt: unset, onChange });
  }
  return row(label, selectInput({ label, value, options: loaded ?? [], unset, onChange: control.set }));
}

function renderDialogButton(control: Control): unknown {
  const { label } = control;
  const edit = async (): Promise<void> => {
    const edited = await control.openDialog({ title: label, fields: control.fieldsModel, value: control.value });
    if (edited !== undefined) control.set(edited);
  };
  return group(
    label,
    html`<button aria-haspopup="dialog" aria-label=${t('Edit {label}', { label })} @click=${edit}>
      ${t('Edit…')}
    </button>`,
  );
}

/** A definition's own `render`, or what its `options` or `fields` amount to. */
export function renderDefinition(control: Control): unknown {
  const { definition } = control;
  if (definition.render) return definition.render(control);
  if (definition.options) return renderMenu(control);
  if (definition.list) return listInput(control);
  if (definition.dialog) return renderDialogButton(control);
  return html`<fieldset class="card">
    <legend class="label">${control.label}</legend>
    <div class="items">${control.renderFields()}</div>
  </fieldset>`;
}
