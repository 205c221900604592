/** JavaScript that `toSource` writes out as it is. */
export class Code {
  constructor(readonly text: string) {}
}

function keySource(key: string): string {
  // Written plainly, this key would set the object's prototype.
  if (key === '__proto__') return '["__proto__"]';
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
}

/** JSON data as a JavaScript expression. Whatever a document holds stays data. */
export function toSource(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (Array.isArray(value)) return `[${value.map(toSource).join()}]`;
  if (typeof value === 'boolean') return value ? '!0' : '!1';
  if (!value || typeof value !== 'object') return JSON.stringify(value ?? null);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${entries.map(([key, item]) => `${keySource(key)}:${toSource(item)}`).join()}}`;
}
