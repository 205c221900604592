import { confirmDialog } from '@popsmith/ui/dialog';
import { batch } from '../commands/batch';
import { setProp } from '../commands/setProp';
import { selectedIds } from '../state/selected';
import { box, input, nodeIn, outlineOf, storeWith, text } from '../testing/editing';
import { copySelection, paste } from './clipboard';
import { deleteSelection, duplicateSelection, extendSelection, move, nudgeSelection } from './nodeActions';

jest.mock('@popsmith/ui/dialog', () => ({ confirmDialog: jest.fn(async () => false) }));
jest.mock('@popsmith/ui/toast');
jest.mock('@popsmith/ui/announce');

const open = (...selected: string[]) => {
  const locked = { ...text('locked'), builder: { remove: false, move: false, clone: false } };
  const store = storeWith([
    box('v', [text('a'), text('b'), box('in', [text('c')]), text('d')]),
    box('w', [locked, text('e')]),
  ]);
  store.selectMany(selected);
  return store;
};
const firstView = (store: ReturnType<typeof open>) => outlineOf(store).split(' w(')[0];

test.each([
  ['a container lets go of what it holds', ['a', 'c', 'in'], ['a', 'in']],
  ['a child lets go of its container', ['in', 'a', 'c'], ['a', 'c']],
  ['a node of another view starts afresh', ['a', 'b', 'e'], ['e']],
  ['a view stands alone', ['a', 'v'], ['v']],
])('%s', (_, chosen, kept) => {
  expect(selectedIds(open(...chosen).state)).toEqual(kept);
});

test('`select` chooses one again, and undo brings back all that were selected', () => {
  const store = open('a', 'b');
  store.run(batch('edit', [setProp('a', 'content,text', 'New')]));
  store.select('b');
  expect(store.state).toMatchObject({ selectedId: 'b', alsoSelected: undefined });
  store.undo();
  expect(selectedIds(store.state)).toEqual(['a', 'b']);
});

test('Shift and an arrow add a sibling, and take it back', () => {
  const store = open('a');
  for (const step of [1, 1, -1] as const) extendSelection(store, step);
  expect(selectedIds(store.state)).toEqual(['a', 'b']);
});

test.each([
  [['a', 'b'], 1, 'v(in(a b c) d)'],
  [['b', 'd'], -1, 'v(b a in(c d))'],
  [['a', 'd'], -1, 'v(a b in(c) d)'],
  [['in', 'd'], -1, 'v(a in(c) d b)'],
] as const)('%j move by %d', (ids, step, outline) => {
  const store = open(...ids);
  nudgeSelection(store, step);
  expect(firstView(store)).toBe(outline);
});

test('a drop gathers them in one step, and none goes into another of them', () => {
  const store = open();
  move(store, ['a', 'in'], { parentId: 'in', index: 0 });
  move(store, ['a', 'b'], { parentId: 'v', index: 1 });
  expect(store.history.canUndo).toBe(false);
  move(store, ['a', 'c', 'd'], { parentId: 'v', index: 2 });
  expect(firstView(store)).toBe('v(b a c d in())');
  store.undo();
  expect(store.history.canUndo).toBe(false);
});

test('one lock holds them all', async () => {
  const store = open('locked', 'e');
  await deleteSelection(store);
  duplicateSelection(store);
  nudgeSelection(store, 1);
  expect(store.history.canUndo).toBe(false);
});

const dependent = () =>
  storeWith([box('v', [input('kind'), input('seats', { conditions: [['kind', 'a']] }), text('t')])]);

test('deleting asks only about conditions that stay behind', async () => {
  const store = dependent();
  store.selectMany(['kind', 't']);
  await deleteSelection(store);
  expect(outlineOf(store)).toBe('v(kind seats t)');
  store.selectMany(['kind', 'seats']);
  await deleteSelection(store);
  expect(outlineOf(store)).toBe('v(t)');
  expect(confirmDialog).toHaveBeenCalledTimes(1);
});

test.each([duplicateSelection, (store: ReturnType<typeof open>) => copySelection(store) && paste(store)])(
  'conditions among copies follow the copies',
  (copy) => {
    const store = dependent();
    store.selectMany(['kind', 'seats']);
    copy(store);
    expect(nodeIn(store, 'v').children).toHaveLength(5);
    expect(nodeIn(store, store.state.selectedId!).props).toEqual({
      control: { name: 'seats_2' },
      conditions: [['kind_2', 'a']],
    });
  },
);
