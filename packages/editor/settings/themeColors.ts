import type { ThemeColorName } from '@claspo/common/theme/palette';
import type { PaneControlModel } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { contrast } from '@claspo/common/css/contrast';
import { themeColorLabels, themeColors } from '../pane/css/themeColors';
import { colorInput } from '../pane/inputs/color';
import { readColor } from '../pane/inputs/ColorPicker';
import { group } from '../pane/inputs/layout';
import { ownControl } from '../pane/ownControl';

/** What WCAG asks of ordinary text. */
const LEAST_CONTRAST = 4.5;

/** Each text colour, and what it stands on. */
const GROUNDS: Partial<Record<ThemeColorName, ThemeColorName>> = {
  '--ps-on-accent': '--ps-accent',
  '--ps-text': '--ps-surface',
  '--ps-error': '--ps-surface',
};

const themeColor = (name: ThemeColorName, label: string): PaneControlModel =>
  ownControl<string>(
    'THEME_COLOR',
    {
      render(context) {
        const [own, ground] = context.watch((state) =>
          [name, GROUNDS[name]].map((wanted) => themeColors(state).find((color) => color.name === wanted)),
        );
        const [text, behind] = [own, ground].map((entry) => entry && readColor(entry.color));
        const isFaint = text && behind?.alpha === 1 && contrast(text, behind) < LEAST_CONTRAST;
        return html`
          ${group(label, colorInput(context, { label, value: context.value ?? '', fallback: own?.color, themed: false, onInput: context.set }))}
          ${isFaint ? html`<p class="notice warning">${t('Hard to read on the colour “{name}”.', { name: ground?.label ?? '' })}</p>` : nothing}
        `;
      },
    },
    { propPath: ['cssVars', name] },
  );

const links = ownControl<string>(
  'LINK_COLOR',
  {
    render(context) {
      const fallback = context.watch((state) => themeColors(state)[0]?.color);
      return group(
        t('Links'),
        colorInput(context, { label: t('Links'), value: context.value ?? '', fallback, onInput: context.set }),
      );
    },
  },
  { propPath: ['linkParams', 'color'] },
);

export const themeColorControls = (): PaneControlModel[] => [
  ...Object.entries(themeColorLabels()).map(([name, label]) => themeColor(name as ThemeColorName, label)),
  links,
];
