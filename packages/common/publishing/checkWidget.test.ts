import { button, field, node, view, widgetOf } from '../../../test/support/widgets';
import { checkWidget } from './checkWidget';

const manifests = {
  SysContainerComponent: { name: 'SysContainerComponent' },
  SysButtonComponent: { name: 'SysButtonComponent' },
  SysInputComponent: { name: 'SysInputComponent' },
  Box: { name: 'Box', componentType: 'CHECKBOX', props: { content: {} } },
  List: { name: 'List', valueType: 'list' },
};
const context = {
  manifests,
  validators: ['named'],
  conditions: ['isVip'],
  validatorNames: (_, name) => name === 'OWN',
};
const problemsOf = (...children) => checkWidget(widgetOf([view(children)]), context);
const when = (...conditions) => ({ conditions });

test('a sound widget has no problems', () => {
  const team = {
    ...field('team', {}, { component: 'List' }),
    children: [field('a'), field('b', {}, when(['team.*.a', 'x']))],
  };
  const twins = ['x', 'y'].map((value) => ({ ...field('c', {}, when(['a', value])), id: value }));
  expect(
    problemsOf(
      field('a', { validator: ['EMAIL', 'accepted', 'named', 'OWN'], min: null }),
      team,
      ...twins,
      field('d', {}, when('isVip', { or: [['team.0.a', 'empty']] })),
    ),
  ).toEqual([]);
});

test.each([
  [node('SysInptComponent'), 'The nearest name is "SysInputComponent"'],
  [node('NoticeComponent'), 'needs its old name in formerNames'],
  [node('constructor'), 'is not built'],
  [node('Box', { content: null }), 'props.content must be an object'],
  [node('Box', { control: { trueValue: 'a', falseValue: 'a ' } }), 'would both submit "a"'],
  [node('Box', { control: { trueValue: false } }), 'would both submit false'],
  [node('Box', { control: { trueValue: 'agreed', validation: { validator: 'accepted' } } }), 'never passes "agreed"'],
  [node('Box', { control: { options: { a: { id: 'a', exportId: '\u200fa' } } } }), 'an invisible character'],
  [node('Box', { handlers: [{ type: 'CLICK', relativeSelector: 'a[', actions: [] }] }), 'must be a CSS selector'],
  [field('a', { validator: 'EMIAL' }), 'no validator named "EMIAL"'],
  [field('a', { validator: [null] }), 'no validator named null'],
  [field('a', { pattern: '(' }), 'The pattern is not valid'],
  [field('a', { min: 5, max: 1 }), 'No answer can pass'],
  [field('a', { minLength: '3' }), 'minLength must be a number'],
  [field('a', { validateOn: 'never' }), 'validateOn must be'],
  [field('a', { serverValidator: 'javascript:1' }), 'must be a web address'],
  [
    field('a', {}, { control: { options: { x: { id: 'x', exportId: '1' }, y: { id: 'y', exportId: '1' } } } }),
    'Two options submit the same value',
  ],
  [field('a', {}, { styles: { color: 'red' } }), 'Styles must be a list'],
  [field('a', {}, { handlers: [{}] }), 'Handlers must be a list'],
  [field('a', {}, when(['nobody', 1])), 'the field "nobody", which does not exist'],
  [field('a', {}, when('isVIP')), '"isVIP" is not in claspo.config.js'],
  [field('a', {}, when(['other', '~', 1])), 'no operator "~"'],
  [field('a', {}, when({ code: 'alert(1)' })), 'must be [field, value]'],
  [field('a', {}, when(['a', 'x'])), 'cycle: a → a'],
  [{ ...field('other'), id: 'twin' }, 'Two fields are named "other"'],
  [field('prototype'), 'cannot be named'],
  [button('Go', 'GO_TO_VIEW', { viewId: 'gone' }), 'a view that does not exist'],
  [button('Go', 'REQUEST', { viewIndexOnSuccess: 4 }), 'viewIndexOnSuccess is 4'],
  [button('Go', 'EXPLODE'), 'no action "EXPLODE"'],
])('names the node and the cause: %#', (broken, message) => {
  expect(problemsOf(field('other'), broken)).toEqual([
    expect.objectContaining({ nodeId: broken.id, message: expect.stringContaining(message) }),
  ]);
});

test('finds a cycle that runs through a container', () => {
  const problems = problemsOf(view([field('a')], when(['b', 'x'])), field('b', {}, when(['a', 'x'])));
  expect(problems.map(({ message }) => message)).toEqual(['Conditions form a cycle: a → b → a']);
});
