import type { PaneControls, SelectOption } from '@claspo/common/manifest/controls';
import { toArray } from '@claspo/common/utils/objects';
import { buttonsInput } from '../../pane/inputs/buttons';
import type { PaneApi } from '../../pane/types';
import { localize } from '../../state/labels';

export default ({ registerControl }: PaneApi): void =>
  registerControl<SelectOption['value'], PaneControls['VIEW_SWITCHER']>('VIEW_SWITCHER', {
    render({ label, value, params, set }) {
      const options = toArray(params.views).map((view) => ({
        ...view,
        label: localize(view.label ?? String(view.value)),
      }));
      return buttonsInput({ label, value: value ?? options[0]?.value, options, onChange: set });
    },
  });
