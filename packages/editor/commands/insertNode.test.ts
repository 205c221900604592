import { clipOf, copyOf } from '../state/clip';
import { createNode } from '../state/createNode';
import { box, input, manifests, nodeIn, outlineOf, storeWith, text } from '../testing/editing';
import { insertNode } from './insertNode';

const START = { parentId: 'view', index: 0 };

test('puts the node in its slot, where the parent takes it', () => {
  const store = storeWith([box('view', [text('a'), box('columns', [], 'Columns')])]);
  store.run(insertNode({ node: text('b') }, { parentId: 'view', index: 1 }));
  store.run(insertNode({ node: text('c') }, { parentId: 'columns', index: 0 }));
  store.run(insertNode({ node: text('d') }, { parentId: 'a', index: 0 }));
  store.run(insertNode({ node: box('e', [], 'Column') }, START));
  expect(outlineOf(store)).toBe('view(a b columns())');
});

test('a new node has its manifest’s version and default children, and a preset’s props', () => {
  expect(createNode({ name: 'Text', props: { content: { text: 'Hi' } } }, manifests)).toEqual({
    id: expect.stringMatching(/^[a-z]{10}$/),
    name: 'Text',
    version: '2.1.0',
    props: { content: { text: 'Hi' } },
  });
  expect(createNode({ name: 'Columns' }, manifests).children.map(({ name }) => name)).toEqual(['Column', 'Column']);
});

test('new fields get names that no view has', () => {
  const store = storeWith([box('view'), box('other', [input('answer_2')])]);
  for (let count = 0; count < 3; count++)
    store.run(insertNode({ node: createNode({ name: 'Input' }, manifests) }, START));
  expect(nodeIn(store, 'view').children.map(({ props }) => props.control.name)).toEqual([
    'answer_4',
    'answer_3',
    'answer',
  ]);
});

test('a copy’s conditions follow its own fields, and its translations come along', () => {
  const conditions = [
    ['plan', 'team'],
    ['outside', 'yes'],
  ];
  const store = storeWith(
    [box('view', [input('outside'), box('group', [input('plan'), text('note', { conditions })])])],
    {
      translations: { de: { note: { 'content,text': 'Hallo' } } },
    },
  );
  store.run(insertNode(copyOf(clipOf(store.state.widget, nodeIn(store, 'group'))), START));

  const [plan, note] = nodeIn(store, 'view').children[0].children;
  expect(plan.props.control.name).toBe('plan_2');
  expect(note.props.conditions).toEqual([
    ['plan_2', 'team'],
    ['outside', 'yes'],
  ]);
  expect(nodeIn(store, 'note').props.conditions).toEqual(conditions);
  expect(store.state.widget.translations.de).toEqual({
    note: { 'content,text': 'Hallo' },
    [note.id]: { 'content,text': 'Hallo' },
  });
});

test('the fields of a copied list keep their names, since the list gets a new one', () => {
  const store = storeWith([
    box('view', [box('list', [input('age'), text('note', { conditions: [['rows.*.age', 1]] })], 'List')]),
  ]);
  store.run(insertNode(copyOf({ node: nodeIn(store, 'list') }), START));
  const [copy] = nodeIn(store, 'view').children;
  expect(copy.props.control.name).toBe('rows_2');
  expect(copy.children.map(({ props }) => props)).toEqual([
    { control: { name: 'age' } },
    { conditions: [['rows_2.*.age', 1]] },
  ]);
});
