import type { Destination, DestinationType } from '@claspo/common/api/destinations';
import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { Send, Webhook } from 'lucide';
import { emptyState } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { WidgetTab } from '../widget/WidgetTab';
import './DestinationCard';
import { emblemStyles } from '../shared/destinationEmblem';
import { canEdit } from '../shared/session';
import './form/DestinationForm';
import { isTroubled } from './state';
import { typePicker, typePickerStyles } from './typePicker';

interface Loaded {
  types: DestinationType[];
  destinations: Destination[];
}

/** The address of the tab that held only webhooks. It opens this one, ready to add a webhook. */
export const WEBHOOKS_HASH = '#webhooks';

class DestinationsTab extends WidgetTab {
  static override properties = { adding: { state: true }, editing: { state: true } };
  static override styles = [WidgetTab.styles, emblemStyles, typePickerStyles];

  /** The type whose form is open. */
  declare adding?: string;
  /** The destination whose form is open. */
  declare editing?: Destination;

  #loaded = new Resource<Loaded>(this, async () => {
    const [types, destinations] = await Promise.all([
      api<{ items: DestinationType[] }>('GET', '/api/destination-types'),
      api<{ items: Destination[] }>('GET', this.path('/destinations')),
    ]);
    return { types: types.items, destinations: this.#troubledFirst(destinations.items) };
  });

  /** Those that were in trouble when the tab opened. They keep their place once mended, so that no card jumps. */
  #troubled?: Set<string>;

  #troubledFirst(destinations: Destination[]): Destination[] {
    this.#troubled ??= new Set(destinations.filter(isTroubled).map(({ id }) => id));
    const troubled = this.#troubled;
    return [...destinations].sort((a, b) => Number(troubled.has(b.id)) - Number(troubled.has(a.id)));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (location.hash === WEBHOOKS_HASH) this.adding = 'webhook';
  }

  /** What had the focus is gone, so it goes to what took its place. */
  async #focus(selector: string): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }

  #add(type: string): void {
    this.adding = type;
    void this.#focus('#new');
  }

  #edit(destination: Destination): void {
    this.editing = destination;
    void this.#focus(`[data-id="${destination.id}"]`);
  }

  async #stopAdding(type: string, saved: Destination | null): Promise<void> {
    if (saved) await this.#loaded.reload();
    this.adding = undefined;
    await this.#focus(saved ? `[data-id="${saved.id}"]` : `[data-type="${type}"]`);
  }

  async #stopEditing(id: string): Promise<void> {
    await this.#loaded.reload();
    this.editing = undefined;
    await this.#focus(`[data-id="${id}"]`);
  }

  async #removed(): Promise<void> {
    await this.#loaded.reload();
    await this.#focus('[data-id], [data-type]');
  }

  #destination(destination: Destination, types: DestinationType[]): TemplateResult {
    const type = types.find((known) => known.type === destination.type);
    if (type && this.editing?.id === destination.id)
      return html`<ps-destination-form
        data-id=${destination.id}
        .widgetId=${this.widgetId}
        .type=${type}
        .destination=${this.editing}
        @closed=${() => this.#stopEditing(destination.id)}
      ></ps-destination-form>`;
    // A card keeps its own destination fresh, which `guard` keeps a render from undoing.
    return html`<ps-destination-card
      data-id=${destination.id}
      .widgetId=${this.widgetId}
      .type=${type}
      .destination=${guard([destination], () => destination)}
      @edit=${({ detail }: CustomEvent<Destination>) => this.#edit(detail)}
      @removed=${() => this.#removed()}
    ></ps-destination-card>`;
  }

  #adder(types: DestinationType[]): TemplateResult {
    const type = types.find((known) => known.type === this.adding);
    if (!type) return typePicker(types, (chosen) => this.#add(chosen));
    return html`<ps-destination-form
      id="new"
      .widgetId=${this.widgetId}
      .type=${type}
      @closed=${({ detail }: CustomEvent<Destination | null>) => this.#stopAdding(type.type, detail)}
    ></ps-destination-form>`;
  }

  #nothingYet(): unknown {
    if (location.hash === WEBHOOKS_HASH)
      return html`<div class="card">
        ${emptyState(Webhook, t('No webhooks yet'), t('Add one to pass leads on to your CRM or mailing tool.'))}
      </div>`;
    if (this.adding) return '';
    return html`<div class="card">
      ${emptyState(Send, t('No destinations yet'), t('Leads stay in the table until you choose where else they go.'))}
    </div>`;
  }

  protected override render(): unknown {
    return this.#loaded.render(
      ({ types, destinations }) => html`
        <div class="sections">
          ${repeat(
            destinations,
            ({ id }) => id,
            (destination) => this.#destination(destination, types),
          )}
          ${canEdit() ? this.#adder(types) : ''} ${destinations.length ? '' : this.#nothingYet()}
        </div>
      `,
    );
  }
}

define('ps-destinations-tab', DestinationsTab);
