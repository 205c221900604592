import type { Widget } from '@claspo/common/document/types';
import { Emitter } from '@claspo/common/utils/Emitter';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { replaceWidget } from '../commands/replaceWidget';
import type { LoadedWidget, Revision } from '../config';
import type { Store } from '../state/Store';
import { keepDraft, leaveDraft, takeDraft, type Draft } from './drafts';
import { inTime } from './inTime';
import { sameContent, withoutIdentity } from './sameContent';

export type SaveStatus = 'saved' | 'saving' | 'failed' | 'conflict';

const PAUSE_MS = 600;
/** Someone who never pauses is saved this often. */
const LONGEST_WAIT_MS = 5000;
const RETRY_MS = [1000, 2000, 4000, 8000];
const LONGEST_RETRY_MS = 10_000;
const MOST_UNCONFIRMED = 3;

/** Saves after each pause. An edit stays in the browser until the server has it, and never overwrites another's. */
export class Autosave {
  readonly events = new Emitter<{ change: void }>();
  status: SaveStatus = 'saved';
  /** Why the last save failed. */
  reason = '';
  #store: Store;
  #signal: AbortSignal;
  #id?: string;
  #revision?: Revision;
  #saved: Widget;
  #unconfirmed: Widget[] = [];
  #running?: Promise<void>;
  #timer?: ReturnType<typeof setTimeout>;
  #waitingSince?: number;
  #failures = 0;

  constructor(store: Store, { id, revision }: LoadedWidget, signal: AbortSignal) {
    this.#store = store;
    this.#signal = signal;
    this.#id = id;
    this.#revision = revision;
    this.#saved = store.state.widget;

    let seen = store.state.widget;
    store.subscribe(() => {
      if (seen === store.state.widget) return;
      seen = store.state.widget;
      this.#changed();
    }, signal);
    this.#followPage(signal);
  }

  /** Keeps the draft when the page goes away, and saves when it is hidden, shown or back online. */
  #followPage(signal: AbortSignal): void {
    const id = this.#id;
    const leave = (): void => {
      if (id && this.#draft && this.#keep()) leaveDraft(id, this.#draft);
    };
    const comeBack = ({ persisted }: PageTransitionEvent): void => {
      if (persisted && id) takeDraft(id);
    };
    const warnOfLoss = (event: Event): void => {
      if (this.#draft && !this.#keep()) event.preventDefault();
    };
    const save = (): void => void this.saveQuietly();
    addEventListener('pagehide', leave, { signal });
    addEventListener('pageshow', comeBack, { signal });
    addEventListener('beforeunload', warnOfLoss, { signal });
    addEventListener('online', save, { signal });
    document.addEventListener('visibilitychange', save, { signal });
    signal.addEventListener('abort', () => {
      clearTimeout(this.#timer);
      leave();
    });
  }

  /** Brings back what an earlier visit could not save. Answers whether there was anything. */
  restoreDraft(): boolean {
    const draft = this.#id ? takeDraft(this.#id) : undefined;
    const restores = !!draft && !sameContent(draft.widget, this.#saved);
    if (restores) {
      const arrived = draft.unconfirmed.some((sent) => sameContent(sent, this.#saved));
      if (draft.revision !== this.#revision && !arrived) {
        this.#revision = draft.revision;
        this.#report('conflict');
      }
      this.#store.run(replaceWidget(draft.widget));
    }
    this.#keep();
    return restores;
  }

  /** Resolves once all edits so far are stored, and rejects if they cannot be. */
  async save(): Promise<void> {
    clearTimeout(this.#timer);
    this.#waitingSince = undefined;
    while (this.#running) await this.#running.catch(() => {});
    if (this.status === 'conflict') throw new Error(t('This widget was changed somewhere else.'));
    if (!this.#draft) return this.#report('saved');
    this.#running = this.#send().finally(() => (this.#running = undefined));
    await this.#running;
  }

  /** Saves and never rejects. A failure shows in `status`. */
  saveQuietly(): Promise<void> {
    return this.save().catch(() => {});
  }

  /** Ends a conflict. Taking theirs is a step in history, so undo brings one's own version back. */
  async resolveConflict(keep: 'mine' | 'theirs'): Promise<void> {
    const theirs = await inTime(this.#store.config.load());
    this.#revision = theirs.revision;
    this.#unconfirmed = [];
    if (keep === 'theirs') this.#store.run(replaceWidget(withoutIdentity(theirs)));
    this.#saved = keep === 'theirs' ? this.#store.state.widget : withoutIdentity(theirs);
    this.#report('saving');
    this.#keep();
    await this.save();
  }

  get #draft(): Draft | undefined {
    const { widget } = this.#store.state;
    const unconfirmed = this.#unconfirmed;
    return widget !== this.#saved || unconfirmed.length ? { widget, revision: this.#revision, unconfirmed } : undefined;
  }

  #keep(): boolean {
    return !!this.#id && keepDraft(this.#id, this.#draft);
  }

  #changed(): void {
    if (this.status === 'saved') this.#report('saving');
    this.#waitingSince ??= Date.now();
    this.#saveIn(Math.min(PAUSE_MS, this.#waitingSince + LONGEST_WAIT_MS - Date.now()));
  }

  #saveIn(delay: number): void {
    clearTimeout(this.#timer);
    if (this.#signal.aborted) return;
    this.#timer = setTimeout(() => {
      if (this.status === 'conflict' || this.#running) this.#keep();
      void this.saveQuietly();
    }, delay);
  }

  async #send(): Promise<void> {
    const { config, state } = this.#store;
    const { widget } = state;
    const ours = [this.#saved, ...this.#unconfirmed];
    const put = async (): Promise<boolean> => {
      const result = await inTime(config.save({ ...widget, id: this.#id, revision: this.#revision }));
      if (result && 'conflict' in result) return false;
      this.#revision = result?.revision ?? this.#revision;
      return true;
    };
    // The oldest stays: it is the one that went out as the connection broke.
    if (!this.#unconfirmed.includes(widget))
      this.#unconfirmed = [...this.#unconfirmed.slice(0, MOST_UNCONFIRMED - 1), widget];
    this.#keep();

    let stored: boolean;
    try {
      stored = await put();
      if (!stored && (await this.#catchUp([...ours, widget]))) stored = await put();
    } catch (error) {
      this.reason = messageOf(error);
      this.#report('failed');
      this.#saveIn(RETRY_MS[this.#failures] ?? LONGEST_RETRY_MS);
      this.#failures++;
      throw error;
    }
    this.#failures = 0;
    this.#unconfirmed = [];
    if (stored) this.#saved = widget;
    this.#keep();
    if (!stored) {
      this.#report('conflict');
      throw new Error(t('This widget was changed somewhere else.'));
    }
    if (this.#signal.aborted && this.#id && !this.#draft) leaveDraft(this.#id, undefined);
    this.#report(this.#draft ? 'saving' : 'saved');
  }

  /** A newer revision is no conflict when it holds one of our own versions, as after a save whose answer was lost. */
  async #catchUp(ours: Widget[]): Promise<boolean> {
    const theirs = await inTime(this.#store.config.load());
    const isOurs = ours.some((version) => sameContent(version, theirs));
    if (isOurs) this.#revision = theirs.revision;
    return isOurs;
  }

  #report(status: SaveStatus): void {
    this.status = status;
    this.events.emit('change');
  }
}
