export interface RemoteOption {
  value: string;
  label: string;
}

export async function loadOptions(url: string, signal?: AbortSignal): Promise<RemoteOption[]> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`The address answered ${response.status}`);
  const items: unknown = await response.json();
  if (!Array.isArray(items)) throw new Error('The answer is not a list');
  return items.map((item: string | RemoteOption) => (typeof item === 'string' ? { value: item, label: item } : item));
}
