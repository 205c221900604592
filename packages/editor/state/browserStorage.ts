type Area = 'localStorage' | 'sessionStorage';

// Browser storage may be blocked or full, and then even naming it throws.

export function readStored<T>(area: Area, key: string): T | undefined {
  try {
    return (JSON.parse(window[area].getItem(key) ?? 'null') as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Undefined removes. Answers whether it worked. */
export function writeStored(area: Area, key: string, value: unknown): boolean {
  try {
    if (value === undefined) window[area].removeItem(key);
    else window[area].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
