import type { PaneControls } from '@claspo/common/manifest/controls';
import { localizeHint } from '../../state/labels';
import { stacked } from '../inputs/layout';
import { textInput } from '../inputs/text';
import type { PaneApi } from '../types';

export default ({ registerControl }: PaneApi): void =>
  registerControl<string, PaneControls['TEXT_INPUT']>('TEXT_INPUT', {
    render: ({ label, value, set, params: { placeholder, multiline, type } }) =>
      stacked(
        label,
        textInput({
          label,
          value,
          multiline,
          type,
          placeholder: placeholder && localizeHint(placeholder),
          onInput: set,
        }),
      ),
  });
