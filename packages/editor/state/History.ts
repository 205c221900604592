const MOST_STEPS = 500;

/** Earlier and later versions of an immutable value. They share all that did not change, so a step is cheap. */
export class History<Step> {
  #past: Step[] = [];
  #future: Step[] = [];
  #gesture?: string;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  continues(gesture: string | undefined): boolean {
    return gesture !== undefined && gesture === this.#gesture;
  }

  /** Call with the version that a change is about to replace. */
  record(before: Step, gesture?: string): void {
    if (!this.continues(gesture)) this.#past.push(before);
    if (this.#past.length > MOST_STEPS) this.#past.shift();
    this.#gesture = gesture;
    this.#future = [];
  }

  endGesture(): void {
    this.#gesture = undefined;
  }

  /** Forgets an unfinished gesture and returns the version from before it. */
  cancel(gesture: string): Step | undefined {
    if (!this.continues(gesture)) return undefined;
    this.endGesture();
    return this.#past.pop();
  }

  undo(present: Step): Step | undefined {
    return this.#travel(this.#past, this.#future, present);
  }

  redo(present: Step): Step | undefined {
    return this.#travel(this.#future, this.#past, present);
  }

  #travel(from: Step[], to: Step[], present: Step): Step | undefined {
    this.endGesture();
    if (from.length) to.push(present);
    return from.pop();
  }
}
