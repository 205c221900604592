import { box, storeWith } from '../testing/editing';
import { panelGroups } from './panelGroups';

const { state } = storeWith([box('view')]);
const entries = (...names) => names.map((componentName) => ({ componentName }));
const configured = [
  {
    label: 'Words',
    components: [...entries('Text', 'NotBuilt'), { componentName: 'Text', customLabel: { en: 'Café sign' } }],
  },
  { label: 'Gone', components: entries('NotBuilt') },
  { label: 'Layout', components: entries('Columns', 'Column', 'Box', 'List') },
];
const shown = (groups, query?) =>
  panelGroups(groups, state, query).map(({ label, items }) => `${label}: ${items.map((item) => item.label).join()}`);

test('keeps the configured order, drops what is not built, and gathers the rest', () => {
  expect(shown(configured)).toEqual([
    'My Components: Input,Button',
    'Words: Text,Café sign',
    'Layout: Columns,Column,Box,List',
  ]);
});

test('a configured "My Components" is the same group', () => {
  expect(shown([{ label: 'My Components', components: entries('Input') }, ...configured])[0]).toBe(
    'My Components: Button,Input',
  );
});

test('search ignores case, accents and the order of words', () => {
  expect(shown(configured, ' SIGN cafe')).toEqual(['Words: Café sign']);
});
