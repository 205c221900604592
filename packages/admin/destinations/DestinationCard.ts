import type { Destination, DestinationType, LeadDelivery } from '@claspo/common/api/destinations';
import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { confirmDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { css, html, type TemplateResult } from 'lit';
import { Eye, EyeOff, Pause, Pencil, Play, RefreshCw, Send, Trash2 } from 'lucide';
import { action } from '../shared/action';
import { formatTime } from '../shared/format';
import { copyButton, iconButton } from '../shared/parts';
import { WidgetTab } from '../widget/WidgetTab';
import { announceOutcome, destinationPath } from './deliveries';
import './DeliveryLog';
import type { DeliveryLog } from './DeliveryLog';
import { emblem, emblemStyles } from '../shared/destinationEmblem';
import { canEdit } from '../shared/session';
import { describeState, destinationBadge } from './state';
import { askForTestAddress } from './testDialog';

const WATCH_MS = 3000;

/** One destination with its state and its deliveries. Fires `edit` and `removed`. */
class DestinationCard extends WidgetTab {
  static override properties = {
    destination: { attribute: false },
    type: { attribute: false },
    revealed: { state: true },
  };
  static override styles = [
    WidgetTab.styles,
    emblemStyles,
    css`
      .notice {
        overflow-wrap: anywhere;

        & strong {
          display: block;
          font-weight: 600;
        }
      }

      .tools {
        gap: 6px;
      }
    `,
  ];

  declare destination: Destination;
  /** Undefined for an internal destination, and when the project no longer has the file that defined it. */
  declare type?: DestinationType;
  declare revealed?: boolean;
  #timer?: ReturnType<typeof setInterval>;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#timer = setInterval(() => this.#watch(), WATCH_MS);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.#timer);
  }

  override focus(): void {
    void this.updateComplete.then(() => this.renderRoot.querySelector('button')?.focus());
  }

  get #log(): DeliveryLog | null {
    return this.renderRoot.querySelector<DeliveryLog>('ps-delivery-log');
  }

  #call<Answer>(method: string, rest = '', body?: object): Promise<Answer> {
    return api<Answer>(method, destinationPath(this.widgetId, this.destination.id, rest), body);
  }

  async #reloadState(): Promise<void> {
    this.destination = await this.#call<Destination>('GET');
  }

  /** The state comes first, so that a log is never older than a state that says nothing waits. */
  async #refresh(): Promise<void> {
    await this.#reloadState();
    await this.#log?.reload();
  }

  /** Leads that are on their way, as after "Resume", are seen to arrive. A failure is left to the next look. */
  #watch(): void {
    const { waiting, pause } = this.destination;
    if (waiting && !pause && !document.hidden && !this.#log?.showsOlder) this.#refresh().catch(() => undefined);
  }

  #test = action(async () => {
    const body = this.destination.kind === 'list' ? await askForTestAddress() : {};
    if (!body) return;
    announceOutcome(await this.#call<LeadDelivery>('POST', '/test', body));
    await this.#refresh();
  });

  #togglePause = action(async () => {
    this.destination = await this.#call<Destination>('POST', this.destination.pause ? '/resume' : '/pause');
    await this.#log?.reload();
  });

  #remove = action(async () => {
    const confirmed = await confirmDialog({
      title: t('Delete {name}?', { name: this.destination.name }),
      message: t('New leads will no longer be sent to it, nor will those that are still waiting.'),
      confirmLabel: t('Delete'),
      danger: true,
    });
    if (!confirmed) return;
    await this.#call('DELETE');
    this.dispatchEvent(new Event('removed'));
  });

  /** Its type, and where it sends, as far as that is not in its name already. */
  #subtitle(): string {
    const { name, settings } = this.destination;
    const places = this.type?.settings
      .filter((setting) => ['emails', 'url'].includes(setting.type) && !setting.advanced)
      .map((setting) => [settings[setting.name]].flat().join(', '));
    const parts = [this.type && t(this.type.label), ...(places ?? [])];
    return parts.filter((part) => part && !name.includes(part)).join(' · ');
  }

  #notice(): unknown {
    const { pause, problem, waitsUntil, isInternal } = this.destination;
    const isGone = !this.type && !isInternal;
    const lack = isGone ? t('The project no longer has this type of destination.') : this.type?.missing;
    const trouble = lack ? t(lack) : problem;
    const wait = waitsUntil && t('It asked for no calls until {when}.', { when: formatTime(waitsUntil) });
    const advice = [describeState(this.destination), wait].filter(Boolean).join(' ');
    // The refusal of one lead says nothing about the destination, and is in that lead's row.
    if (!advice && !lack) return '';
    const tone = pause && pause.cause !== 'manual' ? 'danger' : 'warning';
    return html`<div class="inside">
      <p class="notice ${tone}">${trouble ? html`<strong>${trouble}</strong>` : ''} ${advice}</p>
    </div>`;
  }

  #signingSecret(): unknown {
    const secret = this.destination.signingSecret;
    if (!secret) return '';
    const toggle = (): void => {
      this.revealed = !this.revealed;
    };
    return html`<div class="inside row wrap">
      <span class="muted">${t('Signing secret')}</span>
      <code class="block">${this.revealed ? secret : '•'.repeat(32)}</code>
      ${iconButton(this.revealed ? EyeOff : Eye, this.revealed ? t('Hide the secret') : t('Show the secret'), toggle)}
      ${copyButton(t('Copy secret'), secret)}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { name, type, pause, isInternal } = this.destination;
    const edit = (): unknown => this.dispatchEvent(new CustomEvent('edit', { detail: this.destination }));
    const refresh = action(() => this.#refresh());
    const removeLabel = type === 'webhook' ? t('Delete this webhook') : t('Delete this destination');
    return html`
      <section class="card" aria-labelledby="name">
        <header>
          <div class="titled">
            ${emblem(this.destination)}
            <div>
              <div class="row wrap">
                <h2 id="name">${name}</h2>
                ${destinationBadge(this.destination)}
              </div>
              <p class="muted">${this.#subtitle()}</p>
            </div>
          </div>
          <div class="tools row wrap" ?hidden=${!canEdit()}>
            <button ?hidden=${!this.type} @click=${this.#test}>${icon(Send)} ${t('Send a test')}</button>
            <button @click=${this.#togglePause}>
              ${icon(pause ? Play : Pause)} ${pause ? t('Resume') : t('Pause')}
            </button>
            <div class="row tools">
              ${this.type ? iconButton(Pencil, t('Edit this destination'), edit) : ''}
              ${iconButton(RefreshCw, t('Refresh'), refresh)}
              ${isInternal ? '' : iconButton(Trash2, removeLabel, this.#remove)}
            </div>
          </div>
        </header>
        ${this.#notice()} ${this.#signingSecret()}
        <ps-delivery-log
          .widgetId=${this.widgetId}
          .destination=${this.destination}
          @sent=${action(() => this.#reloadState())}
        ></ps-delivery-log>
      </section>
    `;
  }
}

define('ps-destination-card', DestinationCard);
