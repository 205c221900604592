import type { PaneControls } from '@claspo/common/manifest/controls';
import { toArray } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { row } from '../inputs/layout';
import { numberInput } from '../inputs/number';
import { within } from '../inputs/within';
import type { PaneApi } from '../types';

type Params = Partial<PaneControls['NUMBER_INPUT']>;

const CSS_UNIT = /^(px|%|r?em|v[wh]|deg|m?s)$/;

const transformedUnit = ({ valueTransformers }: Params): string | undefined =>
  toArray(valueTransformers)
    .map(({ name }) => name)
    .find((name) => CSS_UNIT.test(name));

const rangeOf = ({ min, max, validators }: Params): Pick<Params, 'min' | 'max'> => ({
  min: validators?.min ?? min,
  max: validators?.max ?? max,
});

export default ({ registerControl, html, nothing }: PaneApi): void =>
  registerControl<number | undefined, Params>('NUMBER_INPUT', {
    load: (stored) => (isNaN(parseFloat(String(stored))) ? undefined : parseFloat(String(stored))),
    save(value, { path, params }) {
      // A style needs its unit.
      const unit = transformedUnit(params) ?? (String(path.at(-2)).endsWith('Attributes') && params.unit);
      return unit ? `${value}${unit}` : value;
    },
    validation: rangeOf,
    render({ label, value, set, params, state, refresh }) {
      const onInput = (typed: number | undefined): void => {
        const kept = typed === undefined ? typed : within(typed, params.validators?.min, params.validators?.max);
        state.limit = kept === typed ? undefined : kept;
        set(kept);
        refresh();
      };
      const unit = params.unit ? t(params.unit) : transformedUnit(params);
      const isAtLimit = value !== undefined && state.limit === value;
      return html`${row(label, numberInput({ ...params, ...rangeOf(params), label, value, unit, onInput }))}
      ${isAtLimit ? html`<p class="hint" role="status">${t('The limit is {value}, so that is used.', { value })}</p>` : nothing}`;
    },
  });
