import type { KeptMail, MailStatus } from '@claspo/common/api/mail';
import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { Inbox, MailWarning, Send, Trash2 } from 'lucide';
import { action } from './shared/action';
import { adminStyles } from './shared/adminStyles';
import { formatAgo } from './shared/format';
import './shared/PageFrame';
import { emptyState, time } from './shared/parts';
import { Resource } from './shared/Resource';

const REFRESH_MS = 3000;

/** The frame runs no script and fetches nothing. Its links open in a tab of their own. */
const FRAME_HEAD = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"><base target="_blank">`;

/** Shows the mail that `popsmith dev` keeps in place of sending it. */
export class MailPage extends LitElement {
  static override properties = { openId: { state: true }, showsText: { state: true } };
  static override styles = [
    adminStyles,
    css`
      .heading {
        justify-content: space-between;
      }

      .mailbox {
        display: grid;
        grid-template-columns: minmax(0, 340px) minmax(0, 1fr);
        gap: 20px;
        align-items: start;

        & > .card {
          padding: 0;
          overflow: hidden;
        }

        & > ul.card {
          max-height: 720px;
          margin: 0;
          list-style: none;
          overflow-y: auto;
        }
      }

      li + li {
        border-top: 1px solid var(--ui-line);
      }

      li button {
        display: grid;
        grid-template-columns: minmax(0, 1fr) auto;
        gap: 2px 8px;
        width: 100%;
        padding: 12px 16px;
        border: 0;
        border-radius: 0;
        box-shadow: none;
        outline-offset: -2px;
        font-weight: 400;
        text-align: start;

        & strong {
          grid-column: span 2;
        }

        &[aria-current='true'] {
          background: var(--ui-accent-soft);
          box-shadow: inset 3px 0 var(--ui-accent);
        }
      }

      .envelope {
        padding: 16px 20px;
        border-bottom: 1px solid var(--ui-line);
        overflow-wrap: anywhere;
      }

      dl {
        display: grid;
        grid-template-columns: auto minmax(0, 1fr);
        gap: 2px 14px;
        margin: 8px 0 0;
      }

      dd {
        margin: 0;
      }

      iframe,
      pre {
        display: block;
        width: 100%;
        height: 580px;
        margin: 0;
        border: 0;
      }

      pre {
        height: auto;
        padding: 20px;
        font: 13px/1.6 var(--ui-mono);
        white-space: pre-wrap;
        overflow-wrap: anywhere;
      }

      @media (width < 800px) {
        .mailbox {
          grid-template-columns: minmax(0, 1fr);

          & > ul.card {
            max-height: 220px;
          }
        }
      }
    `,
  ];

  declare openId?: string;
  declare showsText?: boolean;
  #timer?: ReturnType<typeof setInterval>;
  #status = new Resource(this, () => api<MailStatus>('GET', '/api/mail'));
  #mails = new Resource(this, () => api<{ items: KeptMail[] }>('GET', '/api/mail/messages'));

  #clear = action(async () => {
    await api('DELETE', '/api/mail/messages');
    await this.#mails.reload();
  });

  override connectedCallback(): void {
    super.connectedCallback();
    document.title = `${t('Mail')} · Popsmith`;
    this.#timer = setInterval(() => {
      if (!document.hidden && this.#status.value?.transport === 'page') void this.#mails.reload();
    }, REFRESH_MS);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.#timer);
  }

  #reader({ id, subject, from, to, replyTo, createdAt, html: page, text }: KeptMail): TemplateResult {
    const line = (label: string, value: unknown): unknown =>
      value
        ? html`<dt class="muted">${label}</dt>
            <dd>${value}</dd>`
        : '';
    const frame = html`<iframe
      title=${subject}
      sandbox="allow-popups allow-popups-to-escape-sandbox"
      srcdoc=${page.replace('<head>', `<head>${FRAME_HEAD}`)}
    ></iframe>`;
    return html`<article class="card">
      <div class="envelope">
        <div class="heading row wrap">
          <h2><bdi>${subject}</bdi></h2>
          <label class="row">
            <input type="checkbox" .checked=${!!this.showsText} @change=${() => (this.showsText = !this.showsText)} />
            ${t('Plain text')}
          </label>
        </div>
        <dl>
          ${line(t('Sender'), from)} ${line(t('Recipients'), to.join(', '))} ${line(t('Replies go to'), replyTo)}
          ${line(t('Time'), time(createdAt))}
        </dl>
      </div>
      ${this.showsText ? html`<pre dir="auto">${text}</pre>` : keyed(id, frame)}
    </article>`;
  }

  #mailbox(mails: KeptMail[]): TemplateResult {
    const open = mails.find(({ id }) => id === this.openId) ?? mails[0];
    if (!open)
      return html`<div class="card">
        ${emptyState(Inbox, t('No mail yet'), t('Switch on a welcome or add an email destination, then send a lead.'))}
      </div>`;
    const item = ({ id, to, subject, createdAt }: KeptMail): TemplateResult =>
      html`<li>
        <button aria-current=${id === open.id} @click=${() => (this.openId = id)}>
          <span class="truncate muted">${to.join(', ')}</span><span class="hint">${formatAgo(createdAt)}</span>
          <strong class="truncate"><bdi>${subject}</bdi></strong>
        </button>
      </li>`;
    return html`<div class="mailbox">
      <ul class="card" aria-label=${t('Mail')}>
        ${repeat(mails, ({ id }) => id, item)}
      </ul>
      ${this.#reader(open)}
    </div>`;
  }

  #content({ transport, from }: MailStatus): unknown {
    if (transport === 'page')
      return html`<p class="muted">
          ${t('While you develop without SMTP_URL, mail is shown here and sent to nobody.')}
        </p>
        ${this.#mails.render(({ items }) => this.#mailbox(items))}`;
    return html`<div class="card">
      ${
        transport === 'smtp'
          ? emptyState(
              Send,
              t('Mail is sent'),
              t('It leaves through your mail server, from {address}.', { address: from.address }),
            )
          : emptyState(MailWarning, t('Mail is not set up'), t('Whoever runs this server has to set SMTP_URL.'))
      }
    </div>`;
  }

  protected override render(): TemplateResult {
    return html`<ps-page-frame>
      <div class="stack">
        <div class="heading row wrap">
          <h1>${t('Mail')}</h1>
          <button ?hidden=${!this.#mails.value?.items.length} @click=${this.#clear}>
            ${icon(Trash2)} ${t('Delete all mail')}
          </button>
        </div>
        ${this.#status.render((status) => this.#content(status))}
      </div>
    </ps-page-frame>`;
  }
}

define('ps-mail-page', MailPage);
