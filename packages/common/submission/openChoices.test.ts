/** @jest-environment node */
import { button, field, options, view, widgetOf } from '../../../test/support/widgets';
import { readList } from '../choices/readList';
import { addressOf, isListAddress } from '../choices/source';
import { checkWidget } from '../publishing/checkWidget';
import { checkSubmission } from './checkSubmission';

const manifests = {
  SysInputComponent: { name: 'SysInputComponent', valueType: 'text' },
  SysButtonComponent: { name: 'SysButtonComponent' },
  SysContainerComponent: { name: 'SysContainerComponent' },
  One: { name: 'One', valueType: 'choice' },
  Many: { name: 'Many', valueType: 'choices' },
};
const optionsSource = { url: 'https://example.com/cities', valueKey: 'id', labelKey: 'name' };
const choice = (component: string, control = {}, props = {}) =>
  field('city', { required: true }, { component, control: { options: options('a'), ...control }, ...props });
const formOf = (...fields) => widgetOf([view([...fields, button('Send', 'REQUEST')])]);
const check = (widget, data) =>
  checkSubmission(widget, data, { manifests, pack: { language: 'en', messages: {} }, today: '2031-03-01' });

const OWN = { allowNew: true, maxNew: 2, maxNewLength: 3 };
test.each([
  ['Many', {}, ['a', 'b'], false],
  ['Many', OWN, ['a', 'b', '👍🏽👍🏽👍🏽'], true],
  ['Many', OWN, ['b', 'c', 'd'], false],
  ['Many', OWN, ['long'], false],
  ['Many', OWN, ['b', 'b'], false],
  ['Many', OWN, [' '], false],
  ['Many', OWN, [{}], false],
  ['One', { optionsSource }, 'x'.repeat(200), true],
  ['One', { optionsSource }, 'x'.repeat(201), false],
  ['One', { optionsSource }, 'two\nlines', false],
  ['One', { optionsSource }, ['42'], false],
  ['Many', { optionsSource }, Array.from({ length: 301 }, (_, index) => `${index}`), false],
])('a choice that the document does not list is bounded: %#', async (component, control, city, isValid) => {
  const { errors } = await check(formOf(choice(component, control)), { city });
  expect(errors).toEqual(isValid ? {} : { city: 'OPTION_INVALID' });
});

test('labels are kept beside fetched values, and dropped where they do not fit', async () => {
  const stored = async (control, city_label) =>
    (await check(formOf(choice('Many', control)), { city: ['a'], city_label })).data;
  expect(await stored({ optionsSource }, ['Aarhus'])).toEqual({ city: ['a'], city_label: ['Aarhus'] });
  for (const labels of ['Aarhus', ['A', 'B'], [{}], ['x'.repeat(201)]])
    expect(await stored({ optionsSource }, labels)).toEqual({ city: ['a'] });
  expect(await stored({}, ['Aarhus'])).toEqual({ city: ['a'] });
});

test('a step that only a pick leaves is on the way, and one that its conditions pass over is not', async () => {
  const widget = widgetOf([
    view([choice('One', {}, { content: { nextOnPick: true } })]),
    view([field('why', { required: true }), button('Send', 'REQUEST')], { conditions: [['city', 'b']] }),
    view([field('email', { required: true }), button('Send', 'REQUEST')]),
  ]);
  expect((await check(widget, { city: 'a' })).errors).toEqual({ email: 'REQUIRED' });
});

test('publishing refuses a bad address, and a field with the labels’ name', () => {
  const problems = (...fields) =>
    checkWidget(formOf(...fields), { manifests, validators: [], conditions: [] }).map(({ message }) => message);
  expect(problems(choice('One', { optionsSource }))).toEqual([]);
  expect(problems(choice('One', { optionsSource: { url: 'cities' } }))).toEqual([expect.stringContaining('https://')]);
  expect(problems(choice('One', { optionsSource }), field('city_label'))).toEqual([expect.stringContaining('taken')]);
});

test('what is typed is encoded, and cannot choose the host', () => {
  expect(addressOf({ url: '/{language}?q={query}' }, 'a&b=c #/$&\ud83d', 'uk')).toBe(
    '/uk?q=a%26b%3Dc%20%23%2F%24%26%EF%BF%BD',
  );
  const bad = ['https://{query}.example.com', 'https://example.com{query}', '//example.com', '/{query}', 'data:,[]'];
  expect(bad.filter(isListAddress)).toEqual([]);
  expect(['/api?q={query}', 'https://example.com?q={query}'].every(isListAddress)).toBe(true);
});

test.each([
  [['a', 0, 'a', null], {}, 'a=a 0=0'],
  [
    { data: { rows: [{ id: 1, n: { en: ' A\nB' } }, { id: 2 }] } },
    { listPath: 'data.rows', valueKey: 'id', labelKey: 'n.en' },
    '1=A B 2=2',
  ],
  [{ de: 'Germany' }, { valueKey: 'key', labelKey: 'value' }, 'de=Germany'],
  [['query', ['x']], { listPath: '1' }, 'x=x'],
  [{ rows: null }, { listPath: 'rows' }, ''],
])('lists of other shapes are read: %#', (data, keys, expected) => {
  const read = readList(data, { url: '', ...keys });
  expect(read.map(({ value, label }) => `${value}=${label}`).join(' ')).toBe(expected);
});
