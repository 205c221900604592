/** Runs tasks one after another, in the order in which they were given. */
export class Lane {
  #last: Promise<unknown> = Promise.resolve();

  run<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#last.then(task);
    this.#last = result.catch(() => {});
    return result;
  }

  /** Resolves when all that was given so far has ended. */
  async drain(): Promise<void> {
    await this.#last;
  }
}
