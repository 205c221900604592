import { getAtPath } from '@claspo/common/document/propPath';
import { setProp } from '../../commands/setProp';
import { insertNode } from '../../commands/insertNode';
import { widgetScope } from '../../pane/scopes/widgetScope';
import { shownProps } from '../../state/shownProps';
import { box, manifests, nodeIn, storeWith } from '../../testing/editing';
import { keepReadable } from './keepReadable';

const BACKGROUND = 'styles,[element=input],styleAttributes,background';
const HOST_BACKGROUND = 'styles,[element=host],styleAttributes,background';
const TEXT = 'adaptiveStyles,desktop,[element=input],styleAttributes,color';
const PLACEHOLDER = 'adaptiveStyles,desktop,[element=input],placeholderStyleAttributes,color';
const entries = [
  { element: 'input', styleAttributes: { color: '#222244' }, placeholderStyleAttributes: { color: '#444444' } },
];
const master = { propPath: ['styles'], element: 'input', elementSubProp: 'background' };

function setUp({
  props = {},
  slave = { element: 'input' } as object,
  adaptiveStyles = { desktop: entries } as object,
} = {}) {
  const store = storeWith([box('view', [{ id: 'it', name: 'Field', props }])]);
  const Field = {
    name: 'Field',
    props: { content: { on: true }, adaptiveStyles, styles: [{ element: 'input', styleAttributes: {} }] },
    autoContrast: [
      { slave, master, enabledPropPath: ['content', 'on'] },
      { slave: { element: 'input', elementProp: 'placeholderStyleAttributes', dimmed: true }, master },
    ],
  };
  store.setResources({ manifests: { ...manifests, Field } });
  store.extras = { extendPane() {}, afterCommand: keepReadable };
  return {
    store,
    set: (path: string, value: unknown, id = 'it') => store.run(setProp(id, path, value)),
    stored: (path: string, id = 'it') => getAtPath(nodeIn(store, id).props, path),
  };
}

test.each([
  { element: 'input' },
  { propPath: ['adaptiveStyles'], element: 'input', elementProp: 'styleAttributes', elementSubProp: 'color' },
  { propPath: TEXT.split(',') },
])('a dark master lightens the slave at %j, in the same undo step', (slave) => {
  const { store, set, stored } = setUp({ slave });
  set(BACKGROUND, '#000000');
  expect([stored(TEXT), stored(PLACEHOLDER), stored('adaptiveStyles,mobile')]).toEqual([
    '#ffffff',
    '#999999',
    undefined,
  ]);
  store.undo();
  expect(nodeIn(store, 'it').props).toEqual({});
});

test('the default colour comes back with a background that suits it', () => {
  const { set, stored } = setUp();
  set(BACKGROUND, '#000000');
  set(BACKGROUND, 'linear-gradient(90deg, #ffffff, rgb(240, 240, 200) 80%)');
  expect(stored(TEXT)).toBe('#222244');
});

test('mobile’s own styles are kept readable too', () => {
  const { store, set } = setUp({ adaptiveStyles: { desktop: entries, mobile: entries } });
  const onMobile = TEXT.replace('desktop', 'mobile');
  set(onMobile, '#111111');
  set(BACKGROUND, '#000000');
  expect(getAtPath(shownProps(store.state, nodeIn(store, 'it')), onMobile)).toBe('#ffffff');
});

test('a container or the theme shows through, also for a node that is dropped there', () => {
  const { store, set, stored } = setUp();
  widgetScope(store).write([[['document', 'shared', 'cssVars', '--ps-surface'], '#101010']]);
  expect(stored(TEXT)).toBe('#ffffff');
  store.run(insertNode({ node: { id: 'new', name: 'Field' } }, { parentId: 'view', index: 0 }));
  expect(stored(TEXT, 'new')).toBe('#ffffff');
  set(HOST_BACKGROUND, '#ffffffee', 'view');
  expect(stored(TEXT)).toBe('#222244');
});

test('nothing changes while the switch is off, and switching it on corrects the colour', () => {
  const { set, stored } = setUp({ props: { content: { on: false } } });
  set(BACKGROUND, '#000000');
  expect(stored(TEXT)).toBeUndefined();
  set('content,on', true);
  expect(stored(TEXT)).toBe('#ffffff');
});

test('a picked colour stays if it can be read, also through other edits', () => {
  const { set, stored } = setUp();
  set(TEXT, '#ff0000');
  set('content,label', 'Name');
  expect(stored(TEXT)).toBe('#ff0000');
  set(TEXT, '#eeeeee');
  expect(stored(TEXT)).toBe('#222244');
});

test('text on an image is left alone', () => {
  const { set, stored } = setUp();
  set(BACKGROUND, '#000000 url("night.png")');
  expect(stored(TEXT)).toBeUndefined();
});
