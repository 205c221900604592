import type { PaneControls } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { textOf } from '@popsmith/ui/textOf';
import { buttonsInput } from '../inputs/buttons';
import { group, row, stacked } from '../inputs/layout';
import { numberInput } from '../inputs/number';
import { hasMarkup, richTextInput } from '../inputs/richText';
import { choices } from '../inputs/select';
import { textInput } from '../inputs/text';
import type { PaneApi } from '../types';

const TEXT = 'content,label';
const PARAMS = '[element=label],params';

export default ({ registerControl, html, nothing }: PaneApi): void =>
  registerControl<unknown, PaneControls['INPUT_LABEL']>('INPUT_LABEL', {
    label: 'Label',
    path: TEXT,
    render({ label, get, setAt, setMany, state, manifest, environment, params: { only } }) {
      const adaptive = `adaptiveStyles,${environment},${PARAMS}`;
      const params = get(adaptive) ? adaptive : `styles,${PARAMS}`;
      const value = textOf(get(TEXT));
      const onInput = (text: string): void => {
        state.typed = text;
        setAt(TEXT, text);
      };
      const field = { label, value, onInput };
      // A consent's label usually links to a policy. Markup from the canvas swaps the field; typing a tag does not.
      state.isRich ||= (value !== state.typed && hasMarkup(value)) || manifest?.valueType === 'boolean';
      const position = get(`${params},enabled`) === false ? 'hidden' : textOf(get(`${params},position`) ?? 'TOP');
      const place = (chosen: string): void =>
        chosen === 'hidden'
          ? setAt(`${params},enabled`, false)
          : setMany([
              [`${params},enabled`, true],
              [`${params},position`, chosen],
            ]);
      const options = choices({ TOP: t('Above'), LEFT: t('Beside'), hidden: t('Hidden') });
      const gap = numberInput({
        label: t('Label gap'),
        value: get(`${params},margin`),
        placeholder: t('Default'),
        min: 0,
        unit: 'px',
        onInput: (margin) => setAt(`${params},margin`, margin),
      });
      const words = state.isRich
        ? html`<div class="field"><span class="label">${label}</span>${richTextInput(field)}</div>`
        : stacked(label, textInput(field));
      const placement = html`
        ${group(t('Position'), buttonsInput({ label: t('Label position'), value: position, options, onChange: place }))}
        ${position === 'hidden' ? nothing : row(t('Label gap'), gap)}
      `;
      return html`${only === 'position' ? nothing : words}${only === 'text' ? nothing : placement}`;
    },
  });
