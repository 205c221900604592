import { controlsIn, resolveModel } from '@claspo/common/manifest/resolveModel';
import { sortIntoTabs } from './sortIntoTabs';

const items = (names: string) =>
  resolveModel(
    (names.match(/\S+/g) ?? []).map((name) => ({ type: 'CONTROL', name })),
    'desktop',
  );
const names = (list) =>
  controlsIn(list)
    .map(({ name }) => name)
    .join(' ');

test.each([
  [
    'Claspo’s input',
    'SIZE INPUT_LABEL',
    'INPUT_VALIDATION TEXT_INPUT',
    'INPUT_LABEL TEXT_INPUT INPUT_VALIDATION',
    'SIZE',
  ],
  ['Claspo’s button', 'SIZE INSERT_BLOCK', 'ACTIONS', 'INSERT_BLOCK ACTIONS', 'SIZE'],
  ['a field with no styling', '', 'INPUT_VALIDATION COMPONENT_OPTIONS', 'COMPONENT_OPTIONS INPUT_VALIDATION', ''],
  [
    'ours, with validation astray',
    'TEXT_INPUT',
    'SELECT SIZE INPUT_VALIDATION',
    'TEXT_INPUT INPUT_VALIDATION',
    'SELECT SIZE',
  ],
  ['our container', 'ALIGNMENT BACKGROUND', 'SIZE', 'ALIGNMENT BACKGROUND', 'SIZE'],
  ['ours, with a look of its own', 'TEXT_INPUT', 'SELECT', 'TEXT_INPUT', 'SELECT'],
  ['a single list', 'SIZE INSERT_BLOCK', '', 'SIZE INSERT_BLOCK', ''],
])('sorts %s', (_, content, general, ...expected) => {
  const tabs = sortIntoTabs({ content: items(content), general: items(general) });
  expect([names(tabs.content), names(tabs.general)]).toEqual(expected);
});
