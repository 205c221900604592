import { html, type TemplateResult } from 'lit';

/** Tabs with the ids `tab-<name>`, for the element `#panel`. */
export function tabList<Name extends string>(
  labels: Record<Name, string>,
  current: Name,
  open: (name: Name) => void,
): TemplateResult {
  const names = Object.keys(labels) as Name[];
  const move = (event: KeyboardEvent): void => {
    const step = event.key == 'ArrowRight' ? 1 : event.key == 'ArrowLeft' ? -1 : 0;
    const next = names.at((names.indexOf(current) + step) % names.length);
    if (!step || !next) return;
    event.preventDefault();
    open(next);
    (event.currentTarget as Element).querySelector<HTMLElement>(`#tab-${next}`)?.focus();
  };
  return html`<div class="tabs segmented" role="tablist" @keydown=${move}>
    ${names.map(
      (name) =>
        html`<button
          role="tab"
          id="tab-${name}"
          aria-controls="panel"
          aria-selected=${name == current}
          tabindex=${name == current ? 0 : -1}
          @click=${() => open(name)}
        >
          ${labels[name]}
        </button>`,
    )}
  </div>`;
}
