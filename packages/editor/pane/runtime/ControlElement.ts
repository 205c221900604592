import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { html, LitElement, nothing, type PropertyDeclarations, type PropertyValues } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Localized } from '../../config';
import { localize } from '../../state/labels';
import type { Scope } from '../scopes/Scope';
import { checkControl, checkItems, hasChecks } from './checkControl';
import { Control, definitionOf, type ControlModel } from './Control';
import { registryOf } from './Registry';
import { renderDefinition } from './renderDefinition';

export const FIELDS = 'input, select, textarea, [contenteditable]';

/** Shows one control. It has no shadow root, so labels, focus and styles work as in one form. */
export class ControlElement extends LitElement {
  static override properties: PropertyDeclarations = {
    scope: { attribute: false },
    model: { attribute: false, hasChanged: (next, last) => JSON.stringify(next) !== JSON.stringify(last) },
  };

  declare scope: Scope;
  declare model: ControlModel;
  control?: Control;
  #subscription?: AbortController;
  #frame = 0;
  #error?: string;
  /** The context of the latest check. It runs again only when something that it read has changed. */
  #checked?: Control;

  constructor() {
    super();
    // Text that was typed but could not be stored gives way to the stored value.
    this.addEventListener('focusout', () => this.requestUpdate());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('scope') || changed.has('model') || !this.#subscription || this.#isRedefined) this.#start();
    const { isReady, ready } = registryOf(this.scope.store);
    if (!isReady) void ready.then(() => this.requestUpdate());
  }

  /** Extensions arrive after the first render, and again with each hot reload. */
  get #isRedefined(): boolean {
    return !this.model.definition && definitionOf(this.scope, this.model) !== this.control?.definition;
  }

  protected override render(): unknown {
    const { control, model } = this;
    if (!control) {
      const registry = registryOf(this.scope.store);
      if (registry.isReady && registry.hasMoreControls)
        void registry.loadMoreControls().then(() => this.requestUpdate());
      return registry.isReady && !registry.hasMoreControls
        ? html`<p class="notice warning">
            ${t('The control “{name}” is unknown. Its value is kept as it is.', { name: String(model.name) })}
          </p>`
        : html`<p class="hint">${t('Loading…')}</p>`;
    }
    control.reads.clear();
    control.canvasReads.clear();
    try {
      this.hidden = !control.isVisible;
      if (this.hidden) {
        this.#checked = undefined;
        return nothing;
      }
      if (control.lacksAddress) throw new Error(t('It does not say which prop it edits. Give it a propPath.'));
      const { description } = control.params;
      const { failure } = control.display;
      const content = renderDefinition(control);
      this.#check(control);
      return html`
        ${failure ? html`<p class="notice danger">${failure}</p>` : nothing} ${keyed(control, content)}
        ${description ? html`<p class="hint" id="${control.id}-hint">${localize(description as Localized)}</p>` : nothing}
        <p class="error" id="${control.id}-error" aria-live="polite">${this.#error}</p>
      `;
    } catch (error) {
      console.error(error);
      return html`<p class="notice danger">
        ${t('The control “{name}” failed: {reason}', { name: model.name, reason: messageOf(error) })}
      </p>`;
    }
  }

  /** Ties hint and error to the control's field, whoever rendered that. */
  protected override updated(): void {
    const { control } = this;
    if (!control || (!hasChecks(control) && !control.params.description)) return;
    const field = [...this.querySelectorAll(FIELDS)].find((candidate) => candidate.closest('ps-control') === this);
    field?.setAttribute(
      'aria-describedby',
      `${control.params.description ? `${control.id}-hint ` : ''}${control.id}-error`,
    );
    if (hasChecks(control)) field?.setAttribute('aria-invalid', String(!!this.#error));
  }

  #start(): void {
    this.#stop();
    this.#subscription = new AbortController();
    const { signal } = this.#subscription;
    const definition = definitionOf(this.scope, this.model);
    this.control = definition && new Control(this.scope, this.model, definition, () => this.requestUpdate());
    this.#error = undefined;
    this.scope.subscribe(() => this.#follow(), signal);
    this.scope.store.canvasEvents?.addEventListener('drawn', () => this.#followCanvas(), { signal });
  }

  #stop(): void {
    this.#subscription?.abort();
    this.#subscription = undefined;
    this.#checked = undefined;
    this.control?.loader?.abort();
    cancelAnimationFrame(this.#frame);
  }

  #follow(): void {
    const { control } = this;
    const hasChanged = control?.reads.changed || control?.loader?.isStale || this.#checked?.reads.changed;
    if (hasChanged || this.#isRedefined) this.requestUpdate();
    this.#followCanvas();
  }

  #followCanvas(): void {
    const { control } = this;
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      if (control?.canvasReads.changed) this.requestUpdate();
    });
  }

  #check({ scope, model, definition }: Control): void {
    // A validator that a model names may be an extension's.
    if (!registryOf(scope.store).isReady || (this.#checked && !this.#checked.reads.changed)) return;
    const checked = new Control(scope, model, definition);
    this.#checked = checked;
    void ownError(checked)
      .catch(messageOf)
      .then((answer) => {
        // An author's `check` may answer null for no error.
        const error = answer ?? undefined;
        if (checked !== this.#checked || error === this.#error) return;
        this.#error = error;
        this.requestUpdate();
      });
  }
}

/** A dialog's fields are out of sight, so their first problem shows at its button. */
async function ownError(control: Control): Promise<string | undefined> {
  const error = await checkControl(control);
  if (error || !control.definition.dialog) return error;
  // Reading the value is what makes the check run again when it changes.
  control.get(control.path);
  const [first] = await checkItems(control.fields, control.scopeInside());
  return first && `${first.trail.join(' › ')}: ${first.message}`;
}

define('ps-control', ControlElement);
