import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { THEME_DEFAULTS } from '../pane/css/themeColors';
import { ownControl } from '../pane/ownControl';

const DEFAULTS: Record<string, string> = { ...THEME_DEFAULTS, '--ps-radius': '10px' };
const NAMES = Object.keys(DEFAULTS);

export const LOOKS: { label: string; vars: Record<string, string> }[] = [
  { label: 'Indigo', vars: DEFAULTS },
  {
    label: 'Forest',
    vars: {
      '--ps-accent': '#166534',
      '--ps-on-accent': '#ffffff',
      '--ps-text': '#14281d',
      '--ps-surface': '#f5faf4',
      '--ps-border': '#6b8574',
      '--ps-error': '#b91c1c',
      '--ps-radius': '8px',
    },
  },
  {
    label: 'Coral',
    vars: {
      '--ps-accent': '#c2410c',
      '--ps-on-accent': '#ffffff',
      '--ps-text': '#3b1d12',
      '--ps-surface': '#fff7f0',
      '--ps-border': '#a17c6b',
      '--ps-error': '#b91c1c',
      '--ps-radius': '16px',
    },
  },
  {
    label: 'Berry',
    vars: {
      '--ps-accent': '#be185d',
      '--ps-on-accent': '#ffffff',
      '--ps-text': '#37101f',
      '--ps-surface': '#fff5f9',
      '--ps-border': '#a3778a',
      '--ps-error': '#b91c1c',
      '--ps-radius': '22px',
    },
  },
  {
    label: 'Ink',
    vars: {
      '--ps-accent': '#111111',
      '--ps-on-accent': '#ffffff',
      '--ps-text': '#111111',
      '--ps-surface': '#ffffff',
      '--ps-border': '#767676',
      '--ps-error': '#c01c28',
      '--ps-radius': '0px',
    },
  },
  {
    label: 'Midnight',
    vars: {
      '--ps-accent': '#fbbf24',
      '--ps-on-accent': '#1c1917',
      '--ps-text': '#f1f5f9',
      '--ps-surface': '#0f172a',
      '--ps-border': '#7c8aa0',
      '--ps-error': '#fca5a5',
      '--ps-radius': '10px',
    },
  },
];

/** Whole themes, one click each. */
export const looks = ownControl<Record<string, string>>(
  'LOOKS',
  {
    render: ({ value, set }) =>
      html`<div class="tiles looks" role="group" aria-label=${t('Ready-made themes')}>
        ${LOOKS.map(({ label, vars }) => {
          const isCurrent = NAMES.every((name) => (value?.[name] ?? DEFAULTS[name]) === vars[name]);
          return html`<button
            style=${styleMap(vars)}
            aria-pressed=${isCurrent}
            @click=${() => set({ ...value, ...vars })}
          >
            ${t(label)}
          </button>`;
        })}
      </div>`,
  },
  { propPath: ['cssVars'] },
);
