import type { PaneControls } from '@claspo/common/manifest/controls';
import { toggleInput } from '../inputs/toggle';
import type { PaneApi } from '../types';

export default ({ registerControl }: PaneApi): void =>
  registerControl<unknown, PaneControls['SWITCH']>('SWITCH', {
    render: ({ label, value, set, params: { values } }) =>
      values
        ? toggleInput(label, value === values.on, (isOn) => set(isOn ? values.on : values.off))
        : toggleInput(label, !!value, set),
  });
