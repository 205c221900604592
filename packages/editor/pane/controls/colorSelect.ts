import { textOf } from '@popsmith/ui/textOf';
import { colorInput } from '../inputs/color';
import { group } from '../inputs/layout';
import type { PaneApi } from '../types';

export default ({ registerControl }: PaneApi): void =>
  registerControl('COLOR_SELECT', {
    label: 'Colour',
    render(context) {
      const { label } = context;
      // A model that stops at an element's attributes means its text colour.
      const path = context.path.at(-1)?.endsWith('Attributes') ? [...context.path, 'color'] : context.path;
      const value = textOf(path === context.path ? context.value : context.get(path));
      const element = /\[element=(.*)\],styleAttributes,/.exec(path.join())?.[1];
      const fallback =
        element && !value
          ? context.computedStyle(element, path.at(-1)?.replace(/^background$/, 'backgroundColor') ?? '')
          : '';
      return group(label, colorInput(context, { label, value, fallback, onInput: (css) => context.setAt(path, css) }));
    },
  });
