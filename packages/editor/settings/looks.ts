import { DEFAULT_RADIUS, LOOKS } from '@claspo/common/theme/looks';
import { THEME_DEFAULTS } from '@claspo/common/theme/palette';
import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { ownControl } from '../pane/ownControl';

const DEFAULTS: Record<string, string> = { ...THEME_DEFAULTS, '--ps-radius': DEFAULT_RADIUS };
const NAMES = Object.keys(DEFAULTS);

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
