import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { THEME_DEFAULTS } from '../pane/css/themeColors';
import { ownControl } from '../pane/ownControl';

const DEFAULTS: Record<string, string> = { ...THEME_DEFAULTS, '--ps-radius': '10px' };
const NAMES = Object.keys(DEFAULTS);

const look = (values: string): Record<string, string> =>
  Object.fromEntries(values.split(' ').map((value, index) => [NAMES[index], value]));

/** Accent, text on it, text, surface, borders, errors and corners. */
export const LOOKS = [
  { label: 'Indigo', vars: DEFAULTS },
  { label: 'Forest', vars: look('#166534 #ffffff #14281d #f5faf4 #6b8574 #b91c1c 8px') },
  { label: 'Coral', vars: look('#c2410c #ffffff #3b1d12 #fff7f0 #a17c6b #b91c1c 16px') },
  { label: 'Berry', vars: look('#be185d #ffffff #37101f #fff5f9 #a3778a #b91c1c 22px') },
  { label: 'Ink', vars: look('#111111 #ffffff #111111 #ffffff #767676 #c01c28 0px') },
  { label: 'Midnight', vars: look('#fbbf24 #1c1917 #f1f5f9 #0f172a #7c8aa0 #fca5a5 10px') },
];

/** Whole themes, one click each. */
export const looks = ownControl<Record<string, string>>(
  'LOOKS',
  {
    render: ({ value, set }) =>
      html`<div class="tiles looks" role="group" aria-label=${t('Ready-made themes')}>
        ${LOOKS.map(({ label, vars }) => {
          const isCurrent = NAMES.every((name) => (value?.[name] ?? DEFAULTS[name]) == vars[name]);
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
