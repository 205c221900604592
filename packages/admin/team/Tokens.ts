import type { ApiToken } from '@claspo/common/api/team';
import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { confirmDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { toast } from '@popsmith/ui/toast';
import { html, LitElement, type TemplateResult } from 'lit';
import { KeyRound, Plus } from 'lucide';
import { action } from '../shared/action';
import { avatar } from '../shared/avatar';
import { formatAgo } from '../shared/format';
import { formDialog } from '../shared/formDialog';
import { cardHeader, emptyState } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { currentActor, roleName } from '../shared/session';
import { showSecret } from './dialogs';
import { listStyles } from './listStyles';
import { roleChoice, roleChoiceStyles } from './roleChoice';

/** The reader's own API tokens, or with `everyones` all that an owner sees. */
class Tokens extends LitElement {
  static override properties = { everyones: { type: Boolean } };
  static override styles = listStyles;

  declare everyones?: boolean;
  #tokens = new Resource(this, async () => {
    const { items } = await api<{ items: ApiToken[] }>('GET', '/api/tokens');
    return items.filter(({ userId }) => this.everyones || userId === currentActor()?.userId);
  });

  #create = action(async () => {
    const made = await formDialog({
      styles: roleChoiceStyles,
      title: t('New token'),
      fields: html`<label class="field">
          <span class="label">${t('What is it for?')}</span>
          <input name="name" required maxlength="100" autofocus autocomplete="off" aria-describedby="error" />
        </label>
        ${roleChoice('viewer')}`,
      confirmLabel: t('Make the token'),
      send: (values) => api<ApiToken & { token: string }>('POST', '/api/tokens', values),
    });
    if (!made) return;
    const about = html`<p>${t('Copy it now. It is not shown again.')}</p>`;
    await Promise.all([this.#tokens.reload(), showSecret(made.name, about, made.token, t('Copy token'))]);
  });

  #row({ id, name, role, email, hint, lastUsedAt }: ApiToken): TemplateResult {
    const revoke = action(async () => {
      const confirmed = await confirmDialog({
        title: t('Revoke {name}?', { name }),
        message: t('Whatever uses this token stops working at once.'),
        confirmLabel: t('Revoke'),
        danger: true,
      });
      if (!confirmed) return;
      await api('DELETE', `/api/tokens/${id}`);
      await this.#tokens.reload();
      toast(t('Revoked {name}', { name }));
    });
    return html`<li>
      ${avatar(null)}
      <div>
        <strong>${name}</strong> <code class="muted">…${hint}</code>
        <p class="facts">
          <span>${roleName(role)}</span>
          <span ?hidden=${!this.everyones}>${email ?? t('Admin token')}</span>
          <span>${lastUsedAt ? t('Used {when}', { when: formatAgo(lastUsedAt) }) : t('Never used')}</span>
        </p>
      </div>
      <button aria-label=${t('Revoke {name}', { name })} @click=${revoke}>${t('Revoke')}</button>
    </li>`;
  }

  #list(tokens: ApiToken[]): TemplateResult {
    if (!tokens.length)
      return emptyState(KeyRound, t('No tokens yet'), t('Give each script its own, so that you can revoke one alone.'));
    return html`<ul aria-label=${t('API tokens')}>
      ${tokens.map((token) => this.#row(token))}
    </ul>`;
  }

  protected override render(): TemplateResult {
    const create = html`<button @click=${this.#create}>${icon(Plus)} ${t('New token')}</button>`;
    return html`<section class="card">
      ${cardHeader(t('API tokens'), t('A token lets a script call the API. It never does more than its maker may.'), create)}
      ${this.#tokens.render((tokens) => this.#list(tokens))}
    </section>`;
  }
}

define('ps-tokens', Tokens);
