export type Listener<T> = (payload: T) => void;

export class Emitter<Events> {
  #listeners = new Map<keyof Events, Set<Listener<never>>>();

  /** Listens until `signal` aborts or the returned function is called. */
  on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>, signal?: AbortSignal): () => void {
    this.#listeners.set(name, (this.#listeners.get(name) ?? new Set<Listener<never>>()).add(listener));
    const off = (): void => this.off(name, listener);
    signal?.addEventListener('abort', off);
    return off;
  }

  off<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): void {
    this.#listeners.get(name)?.delete(listener);
  }

  /** A listener that throws is logged, and stops neither the others nor the caller. */
  emit<Name extends keyof Events>(name: Name, payload?: Events[Name]): void {
    for (const listener of [...(this.#listeners.get(name) ?? [])]) {
      try {
        listener(payload as never);
      } catch (error) {
        console.error(error);
      }
    }
  }
}
