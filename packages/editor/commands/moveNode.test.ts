import { box, input, nodeIn, outlineOf, storeWith, text } from '../testing/editing';
import { moveNode } from './moveNode';

const start = () =>
  storeWith([
    box('view', [
      text('a'),
      text('b'),
      box('box', [box('inner', [{ ...text('pinned'), builder: { move: false } }]), box('free')]),
    ]),
    box('next'),
  ]);

test.each([
  ['a', 'view', 2, 'view(b a box(inner(pinned) free())) next()'],
  ['b', 'view', 0, 'view(b a box(inner(pinned) free())) next()'],
  ['a', 'free', 0, 'view(b box(inner(pinned) free(a))) next()'],
  ['free', 'view', 0, 'view(free() a b box(inner(pinned))) next()'],
  ['b', 'next', 0, 'view(a box(inner(pinned) free())) next(b)'],
])('%s to %s at %i', (id, parentId, index, expected) => {
  const store = start();
  const node = nodeIn(store, id);
  store.run(moveNode(id, { parentId, index }));
  expect(outlineOf(store)).toBe(expected);
  expect(nodeIn(store, id)).toBe(node);
});

test.each([
  ['to where it is', 'a', 'view', 1],
  ['into itself', 'free', 'free', 0],
  ['into what holds no children', 'a', 'b', 0],
  ['a locked node', 'pinned', 'view', 0],
  ['a container with a locked node', 'inner', 'view', 0],
  ['a view', 'next', 'view', 0],
])('nothing moves: %s', (_, id, parentId, index) => {
  const store = start();
  store.run(moveNode(id, { parentId, index }));
  expect(store.history.canUndo).toBe(false);
});

describe('into and out of a list', () => {
  const conditionsOf = (store, id) => nodeIn(store, id).props.conditions;

  test('conditions follow the field', () => {
    const store = storeWith([
      box('view', [box('group', [input('age')]), box('list', [], 'List'), text('note', { conditions: [['age', 1]] })]),
    ]);
    store.run(moveNode('group', { parentId: 'list', index: 0 }));
    expect(conditionsOf(store, 'note')).toEqual([['rows.*.age', 1]]);
    store.run(moveNode('age', { parentId: 'view', index: 0 }));
    expect(conditionsOf(store, 'note')).toEqual([['age', 1]]);
  });

  test('a name that is taken there is changed, and each condition keeps its own field', () => {
    const conditions = [
      ['rows.0.age', 1],
      ['age', 2],
    ];
    const list = box('list', [input('inner', { control: { name: 'age' } })], 'List');
    const store = storeWith([box('view', [input('age'), list, text('note', { conditions })])]);
    store.run(moveNode('inner', { parentId: 'view', index: 0 }));
    expect(nodeIn(store, 'inner').props.control.name).toBe('age_2');
    expect(conditionsOf(store, 'note')).toEqual([
      ['age_2', 1],
      ['age', 2],
    ]);
  });

  test('a list takes its fields along', () => {
    const outer = { ...box('outer', [], 'List'), props: { control: { name: 'rooms' } } };
    const note = text('note', { conditions: [['rows.1.age', 1]] });
    const store = storeWith([box('view', [outer, box('list', [input('age'), note], 'List')])]);
    store.run(moveNode('list', { parentId: 'outer', index: 0 }));
    expect(conditionsOf(store, 'note')).toEqual([['rooms.*.rows.1.age', 1]]);
  });
});
