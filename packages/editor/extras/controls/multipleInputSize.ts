import type { PaneControls } from '@claspo/common/manifest/controls';
import formerNames from '@claspo/renderer/backward-compatibility/deprecatedCheckboxVariablesMap';
import { t } from '@popsmith/ui/i18n/t';
import { ElementStyle } from '../../pane/css/ElementStyle';
import { row } from '../../pane/inputs/layout';
import { lengthInput } from '../../pane/inputs/length';
import type { PaneApi } from '../../pane/types';

export default ({ registerControl }: PaneApi): void =>
  registerControl<unknown, PaneControls['MULTIPLE_INPUT_SIZE']>('MULTIPLE_INPUT_SIZE', {
    render(context) {
      const { params, path } = context;
      const namesElement = path.some((segment) => String(segment).startsWith('[element='));
      const style = new ElementStyle(context, namesElement ? undefined : 'input', 'markerStyleAttributes');
      const field = (key: string, label: string): unknown => {
        // A size that is stored under its former name is kept in step, since a component may read either.
        const former = [...formerNames].flatMap(([name, current]) => (current === key && style.get(name) ? name : []));
        const keys = [key, ...former];
        const value = keys.map((name) => style.get(name)).find(Boolean) ?? '';
        // A component computes with these, so an emptied field leaves the last length in place.
        const onInput = (css: string | undefined): void => {
          if (css) style.set(Object.fromEntries(keys.map((name) => [name, css])));
        };
        return row(label, lengthInput({ label, value, property: 'borderSpacing', onInput }));
      };
      const kindLabel = /RADIO/i.test(params.inputType ?? '') ? t('Button size') : t('Checkbox size');
      return [
        field('inputSize', params.label ? context.label : kindLabel),
        field('inputToTextGapSize', t('Gap to the text')),
      ];
    },
  });
