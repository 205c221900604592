import { imageInput } from '../inputs/image';
import type { PaneApi } from '../types';

export default ({ registerControl, html }: PaneApi): void =>
  registerControl<string>('IMAGE', {
    label: 'Image',
    render: (context) =>
      html`<span class="label">${context.label}</span
        >${imageInput(context, context.label, context.value ?? '', context.set)}`,
  });
