import { box, manifests, text } from '../testing/editing';
import { layerDrop } from './layerDrop';

const [leaf, inner] = [text('leaf'), text('inner')];
const group = box('group', [inner]);
const view = box('view', [leaf, group]);
const slotAt = (node, ancestors, expanded, y, dragged = text('new')) =>
  layerDrop({ node, ancestors, expanded }, { left: 0, top: 0, width: 200, height: 30 }, y, dragged, manifests)?.slot;

test.each([
  ['above a leaf', leaf, false, 5, 'view', 0],
  ['below a leaf', leaf, false, 20, 'view', 1],
  ['above a container', group, true, 3, 'view', 1],
  ['on a container', group, true, 15, 'group', 1],
  ['below an open container', group, true, 28, 'group', 0],
  ['below a closed container', group, false, 28, 'view', 2],
])('%s', (_, node, expanded, y, parentId, index) => {
  expect(slotAt(node, [view], expanded, y)).toEqual({ parentId, index });
});

test('not inside the dragged node', () => {
  expect(slotAt(inner, [view, group], false, 5, group)).toBeUndefined();
});
