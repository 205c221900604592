import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { html, type ReactiveController, type ReactiveControllerHost } from 'lit';
import { CloudAlert } from 'lucide';
import { emptyState } from './parts';

/** Something that an element fetches when it connects, with what to show while it loads and when it fails. */
export class Resource<Value> implements ReactiveController {
  value?: Value;
  error?: unknown;
  #host: ReactiveControllerHost;
  #load: () => Promise<Value>;
  #latest?: Promise<unknown>;

  constructor(host: ReactiveControllerHost, load: () => Promise<Value>) {
    this.#host = host;
    this.#load = load;
    host.addController(this);
  }

  hostConnected(): void {
    void this.reload();
  }

  /** The old value stays until the new one is in. Only the latest request counts. */
  async reload(): Promise<void> {
    const loading = this.#load().then(
      (value) => ({ value, error: undefined }),
      (error: unknown) => ({ error }),
    );
    this.#latest = loading;
    const outcome = await loading;
    if (loading !== this.#latest) return;
    Object.assign(this, outcome);
    this.#host.requestUpdate();
  }

  render(content: (value: Value) => unknown): unknown {
    if (this.error)
      return html`<div class="card" role="alert">
        ${emptyState(
          CloudAlert,
          t('This could not be loaded'),
          messageOf(this.error),
          html`<button @click=${() => this.reload()}>${t('Try again')}</button>`,
        )}
      </div>`;
    if (this.value !== undefined) return content(this.value);
    return html`<div class="card skeleton" role="status">
      <span class="visually-hidden">${t('Loading…')}</span><i></i><i></i><i></i>
    </div>`;
  }
}
