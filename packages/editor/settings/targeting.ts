import type { PaneControlModel, PaneModel } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { row, stacked } from '../pane/inputs/layout';
import { linesOf } from '../pane/inputs/linesOf';
import { choices, selectInput } from '../pane/inputs/select';
import { textInput } from '../pane/inputs/text';
import { ownControl } from '../pane/ownControl';
import type { ControlDefinition } from '../pane/types';
import { hours } from './rules/hours';
import { languages } from './rules/languages';
import { signUps } from './rules/signUps';
import { values } from './rules/values';

interface Params {
  label: string;
  description?: string;
  placeholder?: string;
}

const renderLines: ControlDefinition<string, Params>['render'] = ({ label, value, set, params }) =>
  stacked(
    label,
    textInput({
      label,
      value,
      placeholder: params.placeholder,
      multiline: true,
      onInput: (text) => set(text.trim() ? text : undefined),
    }),
  );

const lines = (key: string, params: Params): PaneControlModel =>
  ownControl<string, Params>(
    'LINES',
    { load: (stored) => (stored as string[]).join('\n'), save: linesOf, render: renderLines },
    { propPath: [key], params },
  );

/** `name=value`, or a bare name for any value. A pasted query string, with its `?` and `&`, is read too. */
export const parseQuery = (text: string): Record<string, string> =>
  Object.fromEntries(
    linesOf(text)
      .flatMap((line) => [...new URLSearchParams(line)])
      .filter(([name]) => name.trim())
      .map(([name, value]) => [name.trim(), value.trim() || '*']),
  );

export const formatQuery = (query: unknown): string =>
  Object.entries(query as Record<string, string>)
    .map((pair) => pair.map((part) => String(part).replace(/[%&=+]/g, encodeURIComponent)).join('='))
    .join('\n');

const menu = (key: string, label: string, unset: string, labels: Record<string, string>): PaneControlModel =>
  ownControl(
    'MENU',
    {
      render: ({ value, set }) =>
        row(label, selectInput({ label, value, options: choices(labels), unset, onChange: set })),
    },
    { propPath: [key] },
  );

/** A stored instant shows as its day, and stays as it is until another day is chosen. */
const day = (key: string, label: string, validate?: ControlDefinition['validate']): PaneControlModel =>
  ownControl<string>(
    'DAY',
    {
      validate,
      render: ({ label, value, set }) =>
        row(
          label,
          textInput({ label, type: 'date', value: value?.slice(0, 10), onInput: (text) => set(text || undefined) }),
        ),
    },
    { propPath: [key], params: { label } },
  );

const endsAfterStart: ControlDefinition['validate'] = (until: string, { values }) => {
  const from = (values.display as { targeting?: { from?: string } } | undefined)?.targeting?.from;
  return !from || from.slice(0, 10) <= until.slice(0, 10) || t('The last day is before the first');
};

export const targetingModel = (): PaneModel => [
  {
    type: 'GROUP',
    propPath: ['display', 'targeting'],
    children: [
      {
        type: 'SECTION',
        label: 'On which pages',
        collapsed: true,
        children: [
          lines('urls', {
            label: 'Only on these pages',
            placeholder: '/pricing\n/blog/*',
            description: 'One a line; * stands for anything. Empty means every page.',
          }),
          lines('excludeUrls', { label: 'Never on these pages', placeholder: '/checkout*' }),
          ownControl<string, Params>(
            'QUERY',
            { load: formatQuery, save: parseQuery, render: renderLines },
            {
              propPath: ['query'],
              params: { label: 'Only with these address parameters', placeholder: 'utm_source=newsletter' },
            },
          ),
        ],
      },
      {
        type: 'SECTION',
        label: 'For whom',
        collapsed: true,
        children: [
          menu('device', t('Devices'), t('All'), { desktop: t('Desktop only'), mobile: t('Mobile only') }),
          menu('visitor', t('Visitors'), t('All'), { new: t('New only'), returning: t('Returning only') }),
          lines('referrers', { label: 'Only when coming from', placeholder: 'google.com' }),
          languages,
        ],
      },
      {
        type: 'SECTION',
        label: 'What they have done',
        collapsed: true,
        children: [
          {
            type: 'CONTROL',
            name: 'NUMBER_INPUT',
            propPath: ['minPages'],
            params: {
              label: 'Pages seen',
              description: 'At least so many in this visit, the present one included.',
              min: 1,
              max: 1000,
              step: 1,
            },
          },
          {
            type: 'CONTROL',
            name: 'NUMBER_INPUT',
            propPath: ['minSeconds'],
            params: {
              label: 'Time on site',
              description: 'At least so many seconds in this visit, on all its pages.',
              min: 0,
              max: 86_400,
            },
          },
          ...signUps(),
        ],
      },
      { type: 'SECTION', label: 'Values from the page', collapsed: true, children: [values] },
      { type: 'SECTION', label: 'Days and hours', collapsed: true, children: [hours] },
      {
        type: 'SECTION',
        label: 'Dates',
        collapsed: true,
        children: [day('from', t('First day')), day('until', t('Last day'), endsAfterStart)],
      },
    ],
  },
];
