import type { PaneControls } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { stacked } from '../inputs/layout';
import { textInput } from '../inputs/text';
import type { PaneApi } from '../types';

export default ({ registerControl }: PaneApi): void =>
  registerControl<string, PaneControls['TEXT_INPUT']>('TEXT_INPUT', {
    render: ({ label, value, set, params: { placeholder, multiline, type } }) =>
      stacked(
        label,
        textInput({ label, value, multiline, type, placeholder: placeholder && t(placeholder), onInput: set }),
      ),
  });
