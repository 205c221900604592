import type { User, UserLink } from '@claspo/common/api/team';
import { api, ApiError, query } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { confirmDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { openMenu } from '@popsmith/ui/menu';
import { toast, toastError } from '@popsmith/ui/toast';
import { html, LitElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { Ellipsis, Link, Shield, UserMinus, UserPlus, Users } from 'lucide';
import { action } from '../shared/action';
import { avatar } from '../shared/avatar';
import { formatAgo } from '../shared/format';
import { formDialog } from '../shared/formDialog';
import { badge, cardHeader, emptyState, iconButton } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { currentActor, roleName } from '../shared/session';
import { showLink } from './dialogs';
import { listStyles } from './listStyles';
import { roleChoice, roleChoiceStyles } from './roleChoice';

const isMe = ({ id }: User): boolean => currentActor()?.userId === id;

function standing({ status, invitationExpiresAt, lastSignInAt }: User): unknown {
  if (status === 'invited')
    return invitationExpiresAt ? badge(t('Invited'), 'warning') : badge(t('Invitation expired'), 'danger');
  return lastSignInAt ? t('Signed in {when}', { when: formatAgo(lastSignInAt) }) : t('Has not signed in yet');
}

/** Changes or removes a user, and answers whether it did. With the admin token it asks before the last owner goes. */
async function change(method: string, user: User, body?: object, force = false): Promise<boolean> {
  try {
    await api(method, `/api/users/${user.id}${query({ force })}`, body);
    return true;
  } catch (error) {
    if (force || !(error instanceof ApiError) || error.status !== 409) throw error;
    if (currentActor()?.kind === 'user')
      throw new Error(t('This is the last owner. Make someone else an owner first.'), { cause: error });
    const confirmed = await confirmDialog({
      title: t('Leave the team without an owner?'),
      message: t('Only the admin token will be able to manage it.'),
      confirmLabel: t('Go on'),
      danger: true,
    });
    return confirmed && change(method, user, body, true);
  }
}

class People extends LitElement {
  static override styles = listStyles;

  #users = new Resource(this, () => api<{ items: User[] }>('GET', '/api/users'));

  #invite = action(async () => {
    const invited = await formDialog({
      styles: roleChoiceStyles,
      title: t('Invite someone'),
      fields: html`<label class="field">
          <span class="label">${t('Email')}</span>
          <input name="email" inputmode="email" required autofocus autocomplete="off" aria-describedby="error" />
        </label>
        ${roleChoice(this.#users.value?.items.length ? 'editor' : 'owner')}`,
      confirmLabel: t('Invite'),
      send: (values) => api<User & { invitation: UserLink }>('POST', '/api/users', values),
      refusals: { 400: t('Enter one email address.'), 409: t('That address is already in the team.') },
    });
    if (invited) await Promise.all([this.#users.reload(), showLink(invited.email, invited.invitation)]);
  });

  /** After a change to oneself, this page may be out of reach. */
  async #changed(user: User, message: string): Promise<void> {
    if (isMe(user)) return location.reload();
    await this.#users.reload();
    toast(message);
  }

  async #changeRole(user: User): Promise<void> {
    const changed = await formDialog({
      styles: roleChoiceStyles,
      title: t('Change the role'),
      fields: html`<p class="muted">${t('It holds for {email} at once.', { email: user.email })}</p>
        ${roleChoice(user.role)}`,
      confirmLabel: t('Save'),
      send: (values) => change('PATCH', user, values),
    });
    if (changed) await this.#changed(user, t('Saved'));
  }

  async #makeLink({ id, email }: User): Promise<void> {
    const link = await api<UserLink>('POST', `/api/users/${id}/link`);
    await Promise.all([this.#users.reload(), showLink(email, link)]);
  }

  async #remove(user: User): Promise<void> {
    const { email } = user;
    const confirmed = await confirmDialog({
      title: t('Remove from the team?'),
      message: t('{email} is signed out at once, and their API tokens stop working. Their widgets stay.', { email }),
      confirmLabel: t('Remove'),
      danger: true,
    });
    if (confirmed && (await change('DELETE', user))) await this.#changed(user, t('Removed {email}', { email }));
  }

  #row(user: User): TemplateResult {
    const label = t('Manage {email}', { email: user.email });
    const linkLabel = user.status === 'invited' ? t('Invite again') : t('Link for a new password');
    const items = [
      { label: t('Change the role'), icon: Shield, run: () => this.#changeRole(user).catch(toastError) },
      { label: linkLabel, icon: Link, run: () => this.#makeLink(user).catch(toastError) },
    ];
    const remove = {
      label: t('Remove'),
      icon: UserMinus,
      danger: true,
      run: () => this.#remove(user).catch(toastError),
    };
    return html`<li>
      ${avatar(user.email)}
      <div>
        <strong>${user.email}</strong> ${isMe(user) ? html`<span class="muted">${t('(you)')}</span>` : ''}
        <p class="facts"><span>${roleName(user.role)}</span><span>${standing(user)}</span></p>
      </div>
      ${iconButton(Ellipsis, label, (event) => openMenu(label, [items, [remove]], event.currentTarget as Element))}
    </li>`;
  }

  #list(users: User[]): TemplateResult {
    if (!users.length)
      return emptyState(
        Users,
        t('Nobody is in the team yet'),
        t('Invite yourself as an owner first, and then the others.'),
      );
    return html`<ul aria-label=${t('People')}>
      ${repeat(
        users,
        ({ id }) => id,
        (user) => this.#row(user),
      )}
    </ul>`;
  }

  protected override render(): TemplateResult {
    const invite = html`<button class="primary" @click=${this.#invite}>
      ${icon(UserPlus)} ${t('Invite someone')}
    </button>`;
    return html`<section class="card">
      ${cardHeader(t('People'), t('Everyone here sees every widget and its leads.'), invite)}
      ${this.#users.render(({ items }) => this.#list(items))}
    </section>`;
  }
}

define('ps-people', People);
