import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { Bold } from 'lucide';
import { entryTitle, shownEntries } from '../../pane/controls/textParams';
import { ElementStyle } from '../../pane/css/ElementStyle';
import { colorInput } from '../../pane/inputs/color';
import { iconButton } from '../../pane/inputs/layout';
import { lengthInput } from '../../pane/inputs/length';
import { selectInput } from '../../pane/inputs/select';
import { formatButtons } from '../../pane/inputs/typography';
import type { ControlDefinition } from '../../pane/types';

const LEAST_BOLD_WEIGHT = 600;

/** `TEXT_PARAMS` in one row: what is changed most often, for one of its texts at a time. */
export const textBar: ControlDefinition = {
  visible: (context) => shownEntries(context).length > 0,
  render(context) {
    const { state, refresh } = context;
    const entries = shownEntries(context);
    const chosen = Math.min(Number(state.chosen ?? 0), entries.length - 1);
    const style = new ElementStyle(context, entries[chosen]?.element);
    const choose = (index: number | undefined): void => {
      state.chosen = index;
      refresh();
    };
    const options = entries.map((entry, value) => ({ label: entryTitle(entry), value }));
    const weight = style.shown('fontWeight');
    const isBold = weight === 'bold' || Number(weight) >= LEAST_BOLD_WEIGHT;
    const [alignment, ...flags] = formatButtons(style);
    return html`
      ${entries.length > 1 ? selectInput({ label: t('Text'), value: chosen, options, onChange: choose }) : nothing}
      ${lengthInput({ ...style.field('fontSize'), label: t('Font size'), property: 'fontSize' })}
      ${colorInput(context, { ...style.field('color'), label: t('Text colour') })}
      <span class="divider"></span>
      ${iconButton(t('Bold'), Bold, () => style.set({ fontWeight: isBold ? '400' : '700' }), { pressed: isBold })}
      ${flags}
      <span class="divider"></span>
      ${alignment}
    `;
  },
};
