import { TEASER_LAYOUTS } from '@claspo/common/display/teaser';
import type { Teaser } from '@claspo/common/display/types';
import type { Layout } from '@claspo/common/document/types';
import type { PaneModel } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { stacked } from '../pane/inputs/layout';
import { choices, selectInput } from '../pane/inputs/select';
import { textInput } from '../pane/inputs/text';
import { toggleInput } from '../pane/inputs/toggle';
import { ownControl } from '../pane/ownControl';
import type { Control } from '../pane/runtime/Control';
import type { ControlContext } from '../pane/types';
import type { Store } from '../state/Store';

export const TEASER = ['display', 'teaser'];

const suitsLayout = ({ get }: Pick<ControlContext, 'get'>): boolean => TEASER_LAYOUTS.includes(get('layout') as Layout);

export const hasTeaser = (context: Pick<ControlContext, 'get'>): boolean =>
  suitsLayout(context) && !!context.get(TEASER.join());

/** It stays in sight after a change to a layout that has no teaser, so that the teaser can be switched off there. */
const teaserSwitch = ownControl<Teaser>('TEASER', {
  path: TEASER,
  visible: (context) => suitsLayout(context) || !!context.get(TEASER.join()),
  render(context) {
    const { value, set } = context;
    const hint = suitsLayout(context)
      ? t('A small button that opens the widget. It goes away after a sign-up.')
      : t('Only a popup, a floating box or a bar shows its teaser.');
    const onChange = (isOn: boolean): void => set(isOn ? { when: 'both', text: t('See our offer') } : undefined);
    return html`${toggleInput(t('Show a teaser'), !!value, onChange)}
      <p class="hint">${hint}</p>`;
  },
});

const text = ownControl<string>(
  'TEASER_TEXT',
  {
    path: [...TEASER, 'text'],
    visible: hasTeaser,
    check: ({ value }) => (value?.trim() ? undefined : t('Write what the teaser says, or switch it off')),
    render: ({ label, value, set }) => stacked(label, textInput({ label, value, onInput: set })),
  },
  { params: { label: 'Teaser text' } },
);

const when = ownControl<Teaser['when']>('TEASER_WHEN', {
  path: [...TEASER, 'when'],
  visible: hasTeaser,
  render({ value, get, set }) {
    const label = t('When the teaser shows');
    const options = choices<Teaser['when']>({
      both: t('Before opening and after a close'),
      before: t('Before the widget opens'),
      afterClose: t('After the widget is closed'),
    });
    const waitsForPress = value !== 'afterClose' && !(get('display,triggers') as unknown[] | undefined)?.length;
    return html`${stacked(label, selectInput({ label, value, options, onChange: set }))}
    ${waitsForPress ? html`<p class="hint">${t('With no trigger, the widget opens only when the teaser is pressed.')}</p>` : nothing}`;
  },
});

/** Whether there is a teaser, what it says and when. Its look is in selection/teaserModel.ts. */
export const teaserBasics: PaneModel = [teaserSwitch, text, when];

export const designTeaser = ownControl('DESIGN_TEASER', {
  path: TEASER,
  visible: hasTeaser,
  render: (context) =>
    html`<button @click=${() => ((context as Control).scope.store as Store).selectAccessory('teaser')}>
      ${t('Design the teaser')}
    </button>`,
});
