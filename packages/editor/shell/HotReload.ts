import type { DevEvent } from '@claspo/common/build/types';
import { Emitter } from '@claspo/common/utils/Emitter';
import { messageOf } from '@popsmith/ui/messageOf';
import { followFormerNames } from '../commands/followFormerNames';
import type { Autosave } from '../save/Autosave';
import { fetchCatalog, loadResources } from '../state/resources';
import type { Store } from '../state/Store';

export type BuildError = Extract<DevEvent, { type: 'failed' }>['errors'][number];

/** Follows `popsmith dev`: brings each new build into the open editor, and holds the errors of one that failed. */
export class HotReload {
  readonly events = new Emitter<{ change: void }>();
  errors: BuildError[] = [];
  #store: Store;
  #autosave: Autosave;
  #pages?: string;
  #latest?: DevEvent;

  constructor(store: Store, autosave: Autosave, signal: AbortSignal) {
    this.#store = store;
    this.#autosave = autosave;
    const url = store.config.devEventsUrl;
    if (!url) return;

    // A browser opens six connections to one server, so tabs in the background give theirs up.
    let source: EventSource | undefined;
    const connect = (): void => {
      source?.close();
      if (document.hidden || signal.aborted) return;
      source = new EventSource(url);
      source.onmessage = ({ data }: MessageEvent<string>) => this.#receive(JSON.parse(data) as DevEvent);
    };
    connect();
    document.addEventListener('visibilitychange', connect, { signal });
    signal.addEventListener('abort', connect);
  }

  #receive(event: DevEvent): void {
    this.#latest = event;
    this.#show(event.type === 'failed' ? event.errors : []);
    if (event.type === 'failed') return;
    this.#pages ??= event.pages;
    if (this.#pages !== event.pages) {
      // The editor's own code has changed, and only a reload brings that in.
      void this.#autosave.saveQuietly().then(() => location.reload());
      return;
    }
    this.#reloadComponents(event).catch((error: unknown) => {
      if (event === this.#latest) this.#show([{ file: 'catalog.json', message: messageOf(error) }]);
    });
  }

  async #reloadComponents(event: DevEvent): Promise<void> {
    const store = this.#store;
    const catalog = await fetchCatalog(store.config);
    if (JSON.stringify(catalog) === JSON.stringify(store.state.catalog)) return;
    const resources = await loadResources(store.state.widget, catalog);
    if (event !== this.#latest) return;
    store.setResources(resources);
    store.run(followFormerNames);
  }

  #show(errors: BuildError[]): void {
    this.errors = errors;
    this.events.emit('change');
  }
}
