import { fetchJson } from './fetchJson';
import { readList, type FetchedOption } from './readList';
import { addressOf, DEFAULT_MIN_CHARACTERS, LONGEST_CHOICE, type ListSource } from './source';

const TYPING_PAUSE_MS = 250;

/** The options at an address. Only the latest request counts, so a late answer never replaces a newer one. */
export class RemoteList {
  /** `idle` while too little is typed for a search. */
  status: 'idle' | 'loading' | 'ready' | 'failed' = 'idle';
  /** Stays set through further tries, until one succeeds. */
  hasFailed = false;
  options: FetchedOption[] = [];

  #source: ListSource;
  #language: string;
  #onSettled: () => void;
  #query?: string;
  #aborter?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(source: ListSource, language: string, onSettled: () => void) {
    this.#source = source;
    this.#language = language;
    this.#onSettled = onSettled;
  }

  /** Asks at once: for the whole list, or again for the last search. */
  load(): void {
    this.stop();
    this.status = 'loading';
    this.#aborter = new AbortController();
    void this.#fetch(this.#aborter.signal);
  }

  /** Asks once the typing has paused. */
  search(typed: string): void {
    const query = [...typed.trim()].slice(0, LONGEST_CHOICE).join('');
    if (query === this.#query && this.status !== 'idle') return;
    this.stop();
    this.#query = query;
    this.options = [];
    // In a path, one or two dots would lead to another folder.
    const isEnough =
      [...query].length >= (this.#source.minCharacters ?? DEFAULT_MIN_CHARACTERS) && !/^\.\.?$/.test(query);
    this.status = isEnough ? 'loading' : 'idle';
    if (isEnough) this.#timer = setTimeout(() => this.load(), TYPING_PAUSE_MS);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#aborter?.abort();
    if (this.status === 'loading') this.status = 'idle';
  }

  async #fetch(signal: AbortSignal): Promise<void> {
    const options = await fetchJson(addressOf(this.#source, this.#query ?? '', this.#language), signal)
      .then((data) => readList(data, this.#source))
      .catch((error: unknown) => {
        if (!signal.aborted) console.warn(error);
      });
    if (signal.aborted) return;
    this.options = options ?? [];
    // A search may well find nothing, but a whole list that is empty would leave a required field with no answer.
    this.hasFailed = !options || (!options.length && this.#query === undefined);
    this.status = this.hasFailed ? 'failed' : 'ready';
    this.#onSettled();
  }
}
