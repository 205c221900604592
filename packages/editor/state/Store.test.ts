import { walkNodes } from '@claspo/common/document/walk';
import fc from 'fast-check';
import { insertNode } from '../commands/insertNode';
import { insertView } from '../commands/insertView';
import { moveNode } from '../commands/moveNode';
import { moveView } from '../commands/moveView';
import { removeNode } from '../commands/removeNode';
import { removeView } from '../commands/removeView';
import { renameView } from '../commands/renameView';
import { renameWidget } from '../commands/renameWidget';
import { replaceWidget } from '../commands/replaceWidget';
import { restackNode } from '../commands/restackNode';
import { setProp } from '../commands/setProp';
import { box, input, manifests, nodeIn, storeWith, text, widgetWith } from '../testing/editing';
import { clipOf, copyOf } from './clip';
import { createNode } from './createNode';

const start = () =>
  storeWith(
    [
      box('form', [
        text('title'),
        box('group', [input('plan'), input('seats', { conditions: [['plan', 'team']] })]),
        { id: 'send', name: 'Button' },
      ]),
      box('thanks', [text('done')]),
    ],
    { translations: { de: { title: { 'content,text': 'Hallo' } } }, unknownKey: [1] },
  );

const nodesOf = (store) => [...walkNodes(store.state.widget.document.views)].map(({ node }) => node);
const pick = (items, number) => items[number % items.length];
const PATHS = [
  'content,text',
  'control,name',
  'control,options,a,label',
  'adaptiveStyles,mobile,[element=text],styleAttributes,color',
];

/** Each makes a command from two of the widget's nodes, a number and a text. */
const MAKERS = [
  ({ a, n }) =>
    insertNode(
      { node: createNode({ name: pick(Object.keys(manifests), n) }, manifests) },
      { parentId: a.id, index: n % 3 },
    ),
  ({ a, b, n, widget }) => insertNode(copyOf(clipOf(widget, b)), { parentId: a.id, index: n % 3 }),
  ({ a, b, n }) => moveNode(b.id, { parentId: a.id, index: n % 3 }),
  ({ a }) => removeNode(a.id),
  ({ a, n, word }) => setProp(a.id, pick(PATHS, n), word || undefined),
  ({ a, word }) => setProp(a.id, 'content,text', word, 'de'),
  ({ a, n }) => restackNode(a.id, pick(['front', 'back'], n), 'desktop'),
  ({ view, n, widget }) => insertView(copyOf(clipOf(widget, view)), n % 3),
  ({ view, n }) => moveView(view.id, (n >> 2) % 3),
  ({ view }) => removeView(view.id),
  ({ view, word }) => renameView(view.id, word),
  ({ word }) => renameWidget(word),
  ({ word }) => replaceWidget(widgetWith([box('other', [text('only')])], { name: word })),
];

const step = fc.record({
  maker: fc.constantFrom(...MAKERS),
  numbers: fc.tuple(fc.nat(), fc.nat(), fc.nat()),
  word: fc.string({ maxLength: 5 }),
  gesture: fc.constantFrom(undefined, undefined, 'one', 'two'),
  then: fc.constantFrom('nothing', 'nothing', 'nothing', 'undo', 'redo', 'endGesture'),
});

test('any sequence of commands undoes to its start and redoes to its end', () => {
  let undone = 0;
  const property = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
    const store = start();
    const first = JSON.stringify(store.state.widget);
    for (const { maker, numbers, word, gesture, then } of steps) {
      const { widget } = store.state;
      const [a, b] = numbers.map((number) => pick(nodesOf(store), number));
      store.run(maker({ a, b, n: numbers[2], word, widget, view: pick(widget.document.views, numbers[0]) }), {
        gesture,
      });
      store[then]?.();
      const ids = nodesOf(store).map(({ id }) => id);
      expect(new Set(ids).size).toBe(ids.length);
      expect(ids).toContain(store.state.viewId);
    }

    const last = JSON.stringify(store.state.widget);
    let count = 0;
    for (; store.history.canUndo; count++) store.undo();
    expect(JSON.stringify(store.state.widget)).toBe(first);
    undone += count;
    while (count--) store.redo();
    expect(JSON.stringify(store.state.widget)).toBe(last);
  });
  fc.assert(property, { seed: 4202, numRuns: 200 });
  expect(undone).toBeGreaterThan(500);
});

test('a gesture is one step, and can be called off', () => {
  const store = start();
  const type = (value) => store.run(setProp('title', 'content,text', value), { gesture: 'typing' });
  ['H', 'He'].forEach(type);
  store.endGesture();
  ['Hey', 'Hey!'].forEach(type);
  store.cancelGesture('typing');
  expect(nodeIn(store, 'title').props.content.text).toBe('He');
  store.undo();
  expect(nodeIn(store, 'title').props).toBeUndefined();
  expect(store.history.canUndo).toBe(false);
});

test('undo goes back to where the change was made', () => {
  const store = start();
  store.select('done');
  store.run(removeNode('done'));
  store.openView('form');
  store.undo();
  expect(store.state).toMatchObject({ viewId: 'thanks', selectedId: 'done' });
});

test('what a command did not change is the same object', () => {
  const store = start();
  const [group, thanks] = [nodeIn(store, 'group'), nodeIn(store, 'thanks')];
  store.run(setProp('title', 'content,text', 'New'));
  expect(nodeIn(store, 'group')).toBe(group);
  expect(nodeIn(store, 'thanks')).toBe(thanks);
});
