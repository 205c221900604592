import { box, nodeIn, outlineOf, storeWith, text } from '../testing/editing';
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
