import type { ControlContext, Request } from '../types';
import type { Control } from './Control';

/** Holds one control's request. `context` is its own, so that only what the request read makes it ask again. */
export class Loader {
  #current?: Request<unknown>;
  #aborter?: AbortController;

  constructor(
    private context: Control,
    private refresh: () => void,
  ) {}

  get isStale(): boolean {
    return this.context.reads.changed;
  }

  request<T>(load: (context: ControlContext, signal: AbortSignal) => T | Promise<T>): Request<T> {
    if (this.#current && !this.isStale) return this.#current as Request<T>;
    this.abort();
    this.#aborter = new AbortController();
    const { signal } = this.#aborter;
    const retry = (): void => {
      this.abort();
      this.refresh();
    };
    const settle = (outcome: Omit<Request<T>, 'retry'>): void => {
      if (signal.aborted) return;
      this.#current = { ...outcome, retry };
      this.refresh();
    };
    const fail = (error: unknown): void => {
      if (!signal.aborted) console.error(error);
      settle({ status: 'failed' });
    };
    this.context.reads.clear();
    this.#current = { status: 'loading', retry };
    new Promise<T>((resolve) => resolve(load(this.context, signal))).then(
      (value) => settle({ status: 'done', value }),
      fail,
    );
    return this.#current as Request<T>;
  }

  abort(): void {
    this.#aborter?.abort();
    this.#current = undefined;
  }
}
