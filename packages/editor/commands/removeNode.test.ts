import { dependantsOf } from '../state/fields';
import { placeOf } from '../state/nodeIndex';
import { box, input, manifests, outlineOf, storeWith, text } from '../testing/editing';
import { removeNode } from './removeNode';

test('removes the node with the translations of all inside it', () => {
  const hallo = { 'content,text': 'Hallo' };
  const store = storeWith([box('view', [box('box', [text('a')]), text('b')])], {
    translations: { de: { a: hallo, b: hallo } },
  });
  store.select('a');
  store.run(removeNode('box'));
  expect(outlineOf(store)).toBe('view(b)');
  expect(store.state.widget.translations).toEqual({ de: { b: hallo } });
  expect(store.state.selectedId).toBeUndefined();
});

test('a view, a locked node and its container stay', () => {
  const store = storeWith([box('view', [box('box', [{ ...text('a'), builder: { remove: false } }])])]);
  for (const id of ['view', 'box', 'a']) store.run(removeNode(id));
  expect(outlineOf(store)).toBe('view(box(a))');
});

test('dependants are the nodes that stay and read a field that goes', () => {
  const conditions = [{ or: [['plan', 'team']] }];
  const { widget } = storeWith([
    box('view', [
      box('box', [input('plan'), text('inside', { conditions })]),
      input('seats', { conditions }),
      text('free'),
    ]),
    { ...box('step'), props: { conditions } },
  ]).state;
  expect(dependantsOf(widget.document.views, placeOf(widget, 'box'), manifests).map(({ id }) => id)).toEqual([
    'seats',
    'step',
  ]);
});
