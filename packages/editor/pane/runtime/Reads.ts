const same = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** Remembers what was read, and can tell whether reading it again would give something else. */
export class Reads {
  #seen: { read: () => unknown; value: unknown; byIdentity: boolean }[] = [];

  /** Resolved props are built afresh after each edit, so values compare by content unless `byIdentity` is set. */
  track<T>(read: () => T, byIdentity = false): T {
    const value = read();
    this.#seen.push({ read, value, byIdentity });
    return value;
  }

  get changed(): boolean {
    try {
      return this.#seen.some(({ read, value, byIdentity }) => (byIdentity ? read() !== value : !same(read(), value)));
    } catch {
      // Rendering again meets the same error, and shows it.
      return true;
    }
  }

  clear(): void {
    this.#seen = [];
  }
}
