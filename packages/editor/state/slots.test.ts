import { moveNode } from '../commands/moveNode';
import { box, input, outlineOf, storeWith, text } from '../testing/editing';
import { defaultSlot, neighbourSlot } from './slots';

const columns = () => box('columns', [box('left', [text('b')], 'Column'), box('right', [], 'Column')], 'Columns');

test('stepping reaches every place that takes the node, and the same way back', () => {
  const store = storeWith([box('view', [text('a'), columns()])]);
  const walk = (step) => {
    const seen = [outlineOf(store)];
    for (let slot; (slot = neighbourSlot(store.state, 'a', step)); seen.push(outlineOf(store)))
      store.run(moveNode('a', slot));
    return seen;
  };
  const down = walk(1);
  expect(down).toEqual([
    'view(a columns(left(b) right()))',
    'view(columns(left(a b) right()))',
    'view(columns(left(b a) right()))',
    'view(columns(left(b) right(a)))',
    'view(columns(left(b) right()) a)',
  ]);
  expect(walk(-1)).toEqual(down.toReversed());
});

test.each([
  ['at the end', undefined, text('new'), 'view', 4],
  ['a field above the button', undefined, input('new'), 'view', 2],
  ['after the selection', 'b', text('new'), 'left', 1],
  ['inside a selected container', 'right', text('new'), 'right', 0],
  ['in the fullest column of selected columns', 'columns', text('new'), 'left', 1],
  ['a column beside the one around the selection', 'b', box('new', [], 'Column'), 'columns', 1],
])('a node added without dragging goes %s', (_, selectedId, node, parentId, index) => {
  const store = storeWith([
    box('view', [columns(), input('email'), { id: 'send', name: 'Button' }, text('small-print')]),
  ]);
  store.select(selectedId);
  expect(defaultSlot(store.state, node)).toEqual({ parentId, index });
});

test('with nothing selected, a node passes over an empty column', () => {
  const store = storeWith([box('view', [box('picture', [], 'Column'), box('form', [text('b')], 'Column')], 'Columns')]);
  expect(defaultSlot(store.state, text('new'))).toEqual({ parentId: 'form', index: 1 });
});
