import type { Destination, DestinationType } from '@claspo/common/api/destinations';
import { isComposing } from '@claspo/common/dom/isComposing';
import { ApiError } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { toast } from '@popsmith/ui/toast';
import { html, type TemplateResult } from 'lit';
import { action } from '../../shared/action';
import { Resource } from '../../shared/Resource';
import { WidgetTab } from '../../widget/WidgetTab';
import { emblem, emblemStyles } from '../../shared/destinationEmblem';
import { connectionStep } from './connectionStep';
import { step, textField, type FormContext } from './controls';
import { Draft } from './Draft';
import { formStyles } from './formStyles';
import { mappingSteps } from './mappingSteps';
import { settingFields, settingId } from './settingFields';

/** Sets up a destination of `type`, or edits `destination`. Fires `closed`, with the destination if it was saved. */
class DestinationForm extends WidgetTab {
  static override properties = {
    type: { attribute: false },
    destination: { attribute: false },
    errors: { state: true },
  };
  static override styles = [WidgetTab.styles, emblemStyles, formStyles];

  declare type: DestinationType;
  declare destination?: Destination;
  /** By the id of the control. That of the whole form is under `form`. */
  declare errors?: Record<string, string>;
  #wantsFocus = false;

  #draft = new Resource(this, async () => {
    const draft = new Draft(this.widgetId, this.type, this.destination, () => this.requestUpdate());
    await draft.start();
    return draft;
  });

  /** The first control gets it, once there is one. */
  override focus(): void {
    this.#wantsFocus = true;
    this.requestUpdate();
  }

  protected override updated(): void {
    const first = this.renderRoot.querySelector<HTMLElement>('input, select');
    if (!this.#wantsFocus || !first) return;
    this.#wantsFocus = false;
    first.focus();
  }

  #update(focus?: string): void {
    this.requestUpdate();
    if (focus) void this.updateComplete.then(() => this.renderRoot.querySelector<HTMLElement>(focus)?.focus());
  }

  #close(saved: Destination | null): void {
    this.dispatchEvent(new CustomEvent('closed', { detail: saved }));
  }

  /** Each message goes to its control. One that has no control goes to the foot of the form. */
  #showFailure(draft: Draft, error: unknown): void {
    const bySetting = Object.entries((error instanceof ApiError && error.problem.errors) || {});
    const placed = bySetting.flatMap(([name, message]): [string, string][] => {
      const setting = this.type.settings.find((known) => known.name === name);
      if (setting?.connection) draft.editsConnection = true;
      if (setting) return [[settingId(name), message]];
      return this.renderRoot.querySelector(`#${CSS.escape(name)}`) ? [[name, message]] : [];
    });
    const isAllPlaced = placed.length > 0 && placed.length === bySetting.length;
    this.errors = { ...Object.fromEntries(placed), ...(!isAllPlaced && { form: messageOf(error) }) };
    this.#update('[aria-invalid=true]');
  }

  async #save(draft: Draft): Promise<void> {
    try {
      const saved = await draft.save();
      toast(t('Saved'));
      this.#close(saved);
    } catch (error) {
      this.#showFailure(draft, error);
    }
  }

  /** Enter among the settings of a connection means "Connect", since the rest of the form depends on it. */
  #connectOnEnter(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const connect = target.closest('.connection')?.querySelector<HTMLElement>('#connect');
    if (event.key !== 'Enter' || isComposing(event) || !connect || !target.matches('input')) return;
    event.preventDefault();
    connect.click();
  }

  #settingsStep(form: FormContext): TemplateResult {
    const { draft } = form;
    const name = textField({
      id: 'name',
      label: t('Name in these pages'),
      placeholder: t('Optional'),
      error: form.errors.name,
      value: draft.name,
      onInput: (value) => (draft.name = value),
    });
    const timing = {
      list: t('A lead joins the list at once, and its later answers follow.'),
      message: t('A lead of several steps is sent once it is complete, or once the visitor has stopped.'),
      data: t('A lead is sent at once, and each change follows as an update.'),
    };
    return step(t('Where leads go'), timing[this.type.kind], settingFields(form, draft.ownSettings, name));
  }

  #saveLabel(): string {
    if (this.destination) return t('Save');
    return this.type.type === 'webhook' ? t('Add webhook') : t('Add destination');
  }

  #form(draft: Draft): TemplateResult {
    const { type } = this;
    const form: FormContext = { draft, errors: this.errors ?? {}, update: (focus) => this.#update(focus) };
    return html`
      <form
        class="card"
        aria-labelledby="title"
        @submit=${action(() => this.#save(draft))}
        @keydown=${this.#connectOnEnter}
      >
        <header>
          <div class="titled">
            ${emblem(type)}
            <div>
              <h2 id="title">${this.destination?.name ?? t(type.label)}</h2>
              <p class="muted">${t(type.description)}</p>
            </div>
          </div>
        </header>
        ${type.missing ? html`<div class="inside"><p class="notice warning">${t(type.missing)}</p></div>` : ''}
        ${type.hasConnection ? connectionStep(form) : ''} ${this.#settingsStep(form)} ${mappingSteps(form)}
        <footer>
          <p class="error" role="alert">${form.errors.form}</p>
          <button type="button" @click=${() => this.#close(null)}>${t('Cancel')}</button>
          <button class="primary">${this.#saveLabel()}</button>
        </footer>
      </form>
    `;
  }

  protected override render(): unknown {
    return this.#draft.render((draft) => this.#form(draft));
  }
}

define('ps-destination-form', DestinationForm);
