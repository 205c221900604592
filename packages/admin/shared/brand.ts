import { html, type TemplateResult } from 'lit';

export const logo = (size = 28): TemplateResult => html`
  <svg width=${size} height=${size} viewBox="0 0 32 32" aria-hidden="true">
    <rect width="32" height="32" rx="9" fill="#4f46e5" />
    <rect x="7" y="9" width="18" height="14" rx="3.5" fill="#fff" />
    <path d="M11.5 14h9M11.5 18h4.5" stroke="#4f46e5" stroke-width="2" stroke-linecap="round" />
  </svg>
`;
