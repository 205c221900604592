import { getAtPath } from '@claspo/common/document/propPath';
import { box, outlineOf, resolvedIn, storeWith, text } from '../testing/editing';
import { restackNode } from './restackNode';

test('front is above all siblings, back is below them and never below zero', () => {
  const store = storeWith([box('view', [text('a'), text('b'), text('c')])]);
  const levels = () =>
    ['a', 'b', 'c'].map((id) =>
      getAtPath(resolvedIn(store, id), 'adaptiveStyles,desktop,[element=host],styleAttributes,zIndex'),
    );
  store.run(restackNode('a', 'front', 'desktop'));
  expect(levels()).toEqual([1, undefined, undefined]);
  store.run(restackNode('c', 'back', 'desktop'));
  expect(levels()).toEqual([2, 1, 0]);
  expect(outlineOf(store)).toBe('view(a b c)');
});
