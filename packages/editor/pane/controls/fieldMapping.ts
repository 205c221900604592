import type { PaneControls } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { textOf } from '@popsmith/ui/textOf';
import { live } from 'lit/directives/live.js';
import { row, stacked } from '../inputs/layout';
import { selectInput } from '../inputs/select';
import { valueOf } from '../inputs/typed';
import type { ContactMappingOption, ControlContext, PaneApi } from '../types';
import { fieldsIn } from './conditions/targets';
import { fitsComponent, isSameName, mappingChanges } from './options/contactFields';

type Params = PaneControls['INTEGRATION_FIELD_MAPPING'];
type Context = ControlContext<unknown, Params>;

const NAME = 'control,name';

/** Two fields may share a name only where conditions decide between them, as Publish has it. */
function whatIsWrong({ watch, nodeId }: Context, name: string): string | undefined {
  if (!name) return t('A field needs a name');
  if (/^(__proto__|constructor|prototype)$|\.(\*|\d+)\./.test(name))
    return t('A field cannot be named “{name}”', { name });
  const isTaken = watch((state) => {
    const fields = fieldsIn(state);
    const self = fields.find(({ node }) => node.id === nodeId);
    const path = (self?.path.slice(0, -self.name.length) ?? '') + name;
    const twins = fields.filter((field) => field !== self && field.path === path);
    return (
      twins.length > 0 &&
      ![self, ...twins].every(
        (field) => field && [...field.ancestors, field.node].some(({ props }) => props?.conditions?.length),
      )
    );
  });
  return isTaken ? t('Another field is named “{name}”', { name }) : undefined;
}

function rename(context: Context, name: string, contacts: ContactMappingOption[]): void {
  const { get, state } = context;
  const contactNamed = (wanted: unknown): ContactMappingOption | undefined =>
    contacts.find((contact) => isSameName(contact.name, wanted));
  const isUnchanged = isSameName(name, get(NAME));
  const error = isUnchanged ? undefined : whatIsWrong(context, name);
  Object.assign(state, { error, draft: undefined });
  context.refresh();
  if (error || isUnchanged) return;
  context.setMany([...mappingChanges(context, name, contactNamed(get(NAME)), contactNamed(name)), [NAME, name]]);
}

export default ({ registerControl, html, nothing }: PaneApi): void =>
  registerControl<unknown, Params>('INTEGRATION_FIELD_MAPPING', {
    label: 'Field name',
    path: NAME,
    render(context) {
      const { label, id, state, config, manifest } = context;
      const name = textOf(context.get(NAME));
      const request = config.getContactMappingOptions && context.request(() => config.getContactMappingOptions?.());
      const contacts = (request?.value ?? []).filter((contact) => fitsComponent(contact, manifest));
      const contact = selectInput({
        label: t('Contact field'),
        value: contacts.find((option) => isSameName(name, option.name))?.name,
        options: contacts.map((option) => ({ value: option.name, label: option.label ?? option.name })),
        unset: t('Custom'),
        onChange: (chosen) => rename(context, chosen ?? `${name}_custom`, contacts),
      });
      // Conditions follow a rename, so it is made once, when typing is done, and not through every name on the way.
      const field = html`<input
        autocomplete="off"
        spellcheck="false"
        data-key="name"
        aria-label=${label}
        aria-describedby="${id}-note"
        .value=${live(state.draft ?? name)}
        @input=${(event: Event) => (state.draft = valueOf(event))}
        @change=${(event: Event) => rename(context, valueOf(event).trim(), contacts)}
        @blur=${() => (state.draft = undefined)}
      />`;
      return html`
        ${contacts.length ? row(t('Contact field'), contact) : nothing}
        ${
          request?.status === 'failed'
            ? html`<p class="notice danger">
                ${t('The contact fields could not be loaded.')}
                <button class="link" @click=${request.retry}>${t('Try again')}</button>
              </p>`
            : nothing
        }
        ${stacked(label, field)}
        <p id="${id}-note" class=${state.error ? 'error' : 'hint'} aria-live="polite">
          ${state.error ?? t('The answer’s column in your leads.')}
        </p>
      `;
    },
  });
