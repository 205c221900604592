import type { WidgetNode } from '@claspo/common/document/types';
import { inPercent, sharesOf, snapped, withEdgeAt } from '../state/columns';
import { builtInManifests, builtInStore } from '../testing/builtIns';
import { box, nodeIn, outlineOf, text, widgetWith } from '../testing/editing';
import { setColumns } from './setColumns';

const column = (id: string, children: WidgetNode[] = [], rest = {}) => ({
  ...box(id, children, 'SysColumnComponent'),
  ...rest,
});
const rowOf = (...columns: WidgetNode[]) => builtInStore(widgetWith([box('row', columns, 'SysColumnsComponent')]));
const picture = { props: { styles: [{ element: 'host', styleAttributes: { background: 'url(a.png)' } }] } };
const conditional = { props: { conditions: [['kind', 'a']] } };

test.each([
  ['a blank column goes first', [column('x'), column('y', [text('a')]), column('z', [text('b')])], 'row(y(a) z(b))'],
  [
    'content joins its neighbour in order',
    ['a', 'b', 'c', 'd'].map((id) => column(id.toUpperCase(), [text(id)])),
    'row(A(a) B(b c d))',
  ],
  [
    'a picture stays',
    [column('x', [text('a')]), column('y', [text('b')]), column('z', [], picture)],
    'row(x(a) y(b z()))',
  ],
  [
    'conditions stay',
    [column('x', [text('a')]), column('y', [text('b')]), column('z', [text('c')], conditional)],
    'row(x(a) y(b z(c)))',
  ],
])('with fewer columns %s', (_, columns, outline) => {
  const store = rowOf(...columns);
  store.run(setColumns('row', [1, 2]));
  expect(outlineOf(store)).toBe(outline);
  expect(sharesOf(nodeIn(store, 'row'), builtInManifests)).toEqual([1, 2]);
});

test.each(['resize', 'remove', 'move'])('a column whose %s is locked does not go', (lock) => {
  const store = rowOf(
    column('x', [text('a')]),
    column('y', [text('b')]),
    column('z', [], { builder: { [lock]: false } }),
  );
  store.run(setColumns('row', [1, 1]));
  expect(store.history.canUndo).toBe(false);
});

test('an edge moves its two columns only, rests on thirds and leaves each a tenth', () => {
  expect(inPercent(withEdgeAt([1, 1, 2], 0, 10))).toEqual([10, 40, 50]);
  expect(withEdgeAt([1, 1], 0, snapped(32.4))).toEqual([1, 2]);
  expect(withEdgeAt([1, 1], 0, 140)).toEqual([9, 1]);
});
