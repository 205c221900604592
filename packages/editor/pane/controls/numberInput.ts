import type { PaneControls } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { row } from '../inputs/layout';
import { numberInput } from '../inputs/number';
import type { PaneApi } from '../types';

export default ({ registerControl }: PaneApi): void =>
  registerControl<number | undefined, PaneControls['NUMBER_INPUT']>('NUMBER_INPUT', {
    load: (stored) => (isNaN(parseFloat(String(stored))) ? undefined : parseFloat(String(stored))),
    // A style needs its unit.
    save: (value, { path, params }) =>
      params.unit && path.at(-2)?.endsWith('Attributes') ? `${value}${params.unit}` : value,
    validation: ({ min, max }) => ({ min, max }),
    render: ({ label, value, set, params }) =>
      row(label, numberInput({ ...params, label, value, unit: params.unit && t(params.unit), onInput: set })),
  });
