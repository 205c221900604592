import { html, type TemplateResult } from 'lit';

/** A tab list. Give its panel `aria-labelledby="tab-<key>"`. */
export function tabs<Key extends string>(
  labels: Partial<Record<Key, string>>,
  current: Key,
  open: (key: Key) => void,
  panelId: string,
): TemplateResult {
  const keys = Object.keys(labels) as Key[];
  const onKey = (event: KeyboardEvent): void => {
    const step = { ArrowRight: 1, ArrowLeft: keys.length - 1 }[event.key];
    if (!step) return;
    const index = (keys.indexOf(current) + step) % keys.length;
    open(keys[index] as Key);
    ((event.currentTarget as HTMLElement).children[index] as HTMLElement).focus();
  };
  return html`<div class="tabs" role="tablist" @keydown=${onKey}>
    ${keys.map(
      (key) =>
        html`<button
          id="tab-${key}"
          role="tab"
          aria-controls=${panelId}
          aria-selected=${key === current}
          tabindex=${key === current ? 0 : -1}
          @click=${() => open(key)}
        >
          ${labels[key]}
        </button>`,
    )}
  </div>`;
}
