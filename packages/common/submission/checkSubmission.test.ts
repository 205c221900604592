import en from '../../../i18n/en.json';
import { button, field, options, view, widgetOf } from '../../../test/support/widgets';
import { checkSubmission } from './checkSubmission';

const manifests = Object.fromEntries(
  Object.entries({ SysInputComponent: 'text', Choice: 'choice', Choices: 'choices', Box: 'boolean', List: 'list' }).map(
    ([name, valueType]) => [name, { name, valueType }],
  ),
);
const send = button('Send', 'REQUEST');
const check = (views, data, context = {}) =>
  checkSubmission(widgetOf(views), data, {
    manifests,
    pack: { language: 'en', messages: en },
    today: '2031-03-01',
    ...context,
  });
const errorsOf = async (fields, data, context?) => (await check([view([...fields, send])], data, context)).errors;
const required = { required: true };

test('normalises what it knows and drops the rest', async () => {
  const fields = [
    field('email', { validator: 'EMAIL' }),
    field('price', { validator: 'NUMBER' }),
    field('vat', required, { conditions: [['price', '>', 99]] }),
  ];
  const result = await check(
    [view(fields)],
    { email: ' a@B.co', price: '17,25', vat: 'x', admin: true },
    { pack: { language: 'de', messages: {} } },
  );
  expect([result.valid, result.data]).toEqual([true, { email: 'a@b.co', price: 17.25 }]);
});

test('catches omitted fields, and words the failure in the visitor’s language', async () => {
  const pack = {
    language: 'de',
    messages: { REQUIRED: 'Pflichtfeld' },
    texts: { b: { 'control,validation,validationErrors,REQUIRED': 'B fehlt' } },
  };
  expect(await check([view([field('a', required), field('b', required)])], {}, { pack })).toMatchObject({
    valid: false,
    errors: { a: 'REQUIRED', b: 'REQUIRED' },
    messages: { a: 'Pflichtfeld', b: 'B fehlt' },
  });
});

test.each([
  ['SysInputComponent', { x: 1 }, 'INVALID'],
  ['SysInputComponent', ['x'], 'INVALID'],
  ['SysInputComponent', 7, 'INVALID'],
  ['Box', 'false', 'INVALID'],
  ['Choice', 'mars', 'OPTION_INVALID'],
  ['Choice', 'tea', undefined],
  ['Choices', ['tea', 'tea'], 'OPTION_INVALID'],
  ['Choices', ['tea', 'milk'], undefined],
  ['List', ['row'], 'INVALID'],
])('%s given %j answers %s', async (component, value, key) => {
  expect(
    (await errorsOf([field('a', {}, { component, control: { options: options('tea', 'milk') } })], { a: value })).a,
  ).toBe(key);
});

test('runs named validators and a component’s own rules, and calls no URL', async () => {
  const fetched = jest.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('called'));
  const fields = [
    field('a', { validator: 'named' }),
    field('b', { validator: 'OWN' }),
    field('c', { validator: 'BROWSER_ONLY', serverValidator: '/check' }),
  ];
  const context = {
    validators: { named: async () => 'No' },
    rules: { SysInputComponent: { validationMap: { OWN: () => false } } },
  };
  expect(await errorsOf(fields, { a: 'x', b: 'x', c: 'x' }, context)).toEqual({ a: 'named', b: 'OWN' });
  expect(fetched).not.toHaveBeenCalled();
  fetched.mockRestore();
});

test('a disabled field cannot be required', async () => {
  expect(await errorsOf([field('a', required, { control: { disabled: true } })], {})).toEqual({});
});

test('checks each row of a list, and their number', async () => {
  const row = [
    field('founder', {}, { component: 'Box' }),
    field('story', required, { conditions: [['team.*.founder', true]] }),
  ];
  const team = { ...field('team', { minItems: 1, maxItems: 2 }, { component: 'List' }), children: row };
  expect(await errorsOf([team], { team: [{ founder: false }, { founder: true }] })).toEqual({
    'team.1.story': 'REQUIRED',
  });
  expect(await errorsOf([team], { team: [] })).toEqual({ team: 'MIN_ITEMS' });
  expect(await errorsOf([team], { team: [{}, {}, {}] })).toEqual({ team: 'MAX_ITEMS' });
  expect(await errorsOf([field('any', {}, { component: 'List' })], { any: Array(501).fill({}) })).toEqual({
    any: 'MAX_ITEMS',
  });
});

test('asks for every step up to the one that sends, and checks later ones only when they came', async () => {
  const views = [
    view([field('a', required)]),
    view([field('hidden', required)], { conditions: [['a', 'more']] }),
    view([field('b', required), send]),
    view([field('later', required), send]),
  ];
  expect((await check(views, { a: 'x' })).errors).toEqual({ b: 'REQUIRED' });
  expect((await check(views, { a: 'more', b: 'x', later: '' })).errors).toEqual({
    hidden: 'REQUIRED',
    later: 'REQUIRED',
  });
});

test('a field that depends on one that is never sent is checked when it came', async () => {
  const fields = [
    field('more', required, { component: 'Box', control: { submit: false } }),
    field('detail', required, { conditions: [['more', true]] }),
  ];
  expect(await errorsOf(fields, {})).toEqual({});
  expect(await errorsOf(fields, { detail: '' })).toEqual({ detail: 'REQUIRED' });
  expect((await check([view(fields)], { more: true, detail: 'x' })).data).toEqual({ detail: 'x' });
});

describe('where buttons branch', () => {
  const goTo = (viewIndex: number) => button('Go', 'GO_TO_VIEW', { viewIndex });
  const views = [
    view([goTo(1), goTo(2)]),
    view([field('email', required), send]),
    view([field('reason', required), button('Next', 'GO_TO_VIEW')]),
    view([field('detail', required), send]),
  ];

  test.each([
    [{ email: 'x' }, {}],
    [{ reason: 'x', detail: 'x' }, {}],
    [{}, { email: 'REQUIRED' }],
    [{ detail: 'x' }, { email: 'REQUIRED' }],
    [{ email: '', reason: 'x', detail: 'x' }, { email: 'REQUIRED' }],
  ])('%j must complete one route: %j', async (data, errors) => {
    expect((await check(views, data)).errors).toEqual(errors);
  });
});

test('of twins behind a field that is never sent, one that accepts the answer is enough', async () => {
  const twin = (validator: string, byMail: boolean) => ({
    ...field('contact', { required: true, validator }, { conditions: [['byMail', byMail]] }),
    id: validator,
  });
  const byMail = field('byMail', {}, { component: 'Box', control: { submit: false } });
  const fields = [byMail, twin('EMAIL', true), twin('URL', false)];
  expect(await check([view(fields)], { contact: 'tea.example' })).toMatchObject({
    valid: true,
    data: { contact: 'https://tea.example' },
  });
  expect(await errorsOf(fields, { contact: '?' })).toHaveProperty('contact');
});
