import type { Connection } from '@claspo/common/api/destinations';
import { confirmDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { html, type TemplateResult } from 'lit';
import { Check, PlugZap } from 'lucide';
import { action } from '../../shared/action';
import { describedBy, field, options, step, textField, valueOf, type FormContext } from './controls';
import { settingFields } from './settingFields';

function tools(form: FormContext, connection: Connection): TemplateResult {
  const edit = (): void => {
    form.draft.editsConnection = true;
    form.update('.connection input');
  };
  const remove = action(async () => {
    const confirmed = await confirmDialog({
      title: t('Delete {name}?', { name: connection.name }),
      message: t('No destination uses this connection. Its saved key will be forgotten.'),
      confirmLabel: t('Delete'),
      danger: true,
    });
    if (!confirmed) return;
    await form.draft.deleteConnection(connection);
    form.update('#connection, .connection input');
  });
  return html`
    <button type="button" ?hidden=${form.draft.editsConnection} @click=${edit}>${t('Change')}</button>
    <button type="button" ?hidden=${connection.usedBy > 0} @click=${remove}>${t('Delete')}</button>
  `;
}

function chooser(form: FormContext, connections: Connection[]): TemplateResult {
  const { draft } = form;
  const all = [
    ...connections.map(({ id, name }) => ({ value: id, label: name })),
    { value: '', label: t('New connection') },
  ];
  const choose = (event: Event): void => draft.useConnection(connections.find(({ id }) => id === valueOf(event)));
  const count = draft.connection?.usedBy;
  const hint = count ? t('{count} destination uses it.|{count} destinations use it.', { count }) : undefined;
  return field(
    { id: 'connection', label: t('Account'), hint },
    html`<div class="row">
      <select id="connection" aria-describedby=${describedBy('connection')} @change=${choose}>
        ${options(all, draft.connection?.id ?? '')}
      </select>
      ${draft.connection ? tools(form, draft.connection) : ''}
    </div>`,
  );
}

function connectButton({ draft }: FormContext): TemplateResult {
  const connect = (event: Event): unknown => {
    const controls = (event.target as HTMLElement).closest('.connection')?.querySelectorAll('input') ?? [];
    return [...controls].every((control) => control.reportValidity()) && action(() => draft.ask())(event);
  };
  // The provider of a destination without lists may not have been asked at all.
  const isConnected = !!draft.lists?.value;
  return html`<div class="row">
    <button id="connect" type="button" @click=${connect}>${icon(PlugZap)} ${t('Connect')}</button>
    <span class="connected row" role="status">${isConnected ? html`${icon(Check)} ${t('Connected')}` : ''}</span>
  </div>`;
}

function details(form: FormContext): TemplateResult {
  const { draft } = form;
  const name = textField({
    id: 'connection-name',
    label: t('Name of the connection'),
    placeholder: t(draft.type.label),
    value: draft.connectionName,
    onInput: (value) => (draft.connectionName = value),
  });
  const isShared = (draft.connection?.usedBy ?? 0) > (draft.destination ? 1 : 0);
  return html`<div class="connection stack">
    ${isShared ? html`<p class="notice">${t('A change applies to every destination that uses this connection.')}</p>` : ''}
    ${settingFields(form, draft.connectionSettings, name)} ${draft.asksProvider ? connectButton(form) : ''}
  </div>`;
}

export function connectionStep(form: FormContext): TemplateResult {
  const { connections = [], showsConnectionSettings, lists } = form.draft;
  return step(
    t('Connection'),
    t('Your other widgets can use it too. A saved key is never shown again.'),
    html`
      ${connections.length ? chooser(form, connections) : ''} ${showsConnectionSettings ? details(form) : ''}
      ${lists?.error ? html`<p class="notice danger" role="alert">${lists.error}</p>` : ''}
    `,
  );
}
