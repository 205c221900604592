import { accepts } from '../state/slots';
import { box, manifests, text } from '../testing/editing';
import { findDrop } from './findDrop';
import { scrollSpeed } from './geometry';

const view = box('view', [
  text('a'),
  box('columns', [box('left', [text('b')], 'Column'), box('right', [], 'Column')], 'Columns'),
  text('hidden'),
  text('c'),
]);
const BOXES = {
  view: [0, 0, 400, 300],
  a: [20, 20, 360, 40],
  columns: [20, 80, 360, 100],
  left: [20, 80, 170, 100],
  b: [20, 80, 170, 40],
  right: [210, 80, 170, 100],
  c: [20, 200, 360, 40],
};

function dropAt(x, y, { name = 'Text', draggedId = undefined, boxes = BOXES, root = view } = {}) {
  const boxOf = ({ id }) =>
    boxes[id] && { left: boxes[id][0], top: boxes[id][1], width: boxes[id][2], height: boxes[id][3] };
  const takes = (parent) => accepts(parent, name, manifests);
  return findDrop(root, { x, y }, { boxOf, takes, draggedId, flowOf: () => ({ row: false, reversed: false }) });
}

test.each([
  ['the upper half of a node', 200, 30, 'view', 0],
  ['its lower half', 200, 50, 'view', 1],
  ['inside a column', 100, 110, 'left', 1],
  ['an empty column', 300, 130, 'right', 0],
  ['the edge of a container', 100, 83, 'view', 1],
  ['the gap between columns', 205, 130, 'right', 0],
  ['a node after a hidden one', 200, 205, 'view', 3],
  ['far below the view', 900, 900, 'view', 4],
])('%s', (_, x, y, parentId, index) => {
  expect(dropAt(x, y).slot).toEqual({ parentId, index });
});

test('the line lies midway between two nodes, from either side', () => {
  const line = { left: 20, top: 70, width: 360, height: 0 };
  expect(dropAt(200, 55).line).toEqual(line);
  expect(dropAt(100, 82).line).toEqual(line);
});

test('a column goes only between columns, however far away it is let go', () => {
  expect(dropAt(170, 130, { name: 'Column' })).toMatchObject({
    slot: { parentId: 'columns', index: 1 },
    line: { left: 200, width: 0 },
  });
  expect(dropAt(370, 290, { name: 'Column' }).slot).toEqual({ parentId: 'columns', index: 2 });
  expect(dropAt(10, 10, { name: 'Column', root: box('view', [text('a')]) })).toBeUndefined();
});

test('right to left, the right side of a node is before it', () => {
  const boxes = { ...BOXES, left: BOXES.right, right: BOXES.left };
  expect(dropAt(370, 130, { name: 'Column', boxes }).slot).toEqual({ parentId: 'columns', index: 0 });
});

test('nothing is dropped inside itself', () => {
  expect(dropAt(100, 110, { name: 'Columns', draggedId: 'columns' }).slot).toEqual({ parentId: 'view', index: 1 });
});

test('scrolling starts near an edge and only inside the box', () => {
  const speedAt = (x, y) => Math.sign(scrollSpeed({ left: 0, top: 0, width: 100, height: 400 }, { x, y }));
  expect([speedAt(50, 10), speedAt(50, 200), speedAt(50, 390), speedAt(150, 390)]).toEqual([-1, 0, 1, 0]);
});
