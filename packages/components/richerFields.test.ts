// The five share a file, since each file costs the suite a second to start.
import { mount } from '@claspo/renderer/testing/mount';
import SysDateRangeComponent from './SysDateRangeComponent/SysDateRangeComponent';
import SysMatrixComponent from './SysMatrixComponent/SysMatrixComponent';
import SysRichTextComponent from './SysRichTextComponent/SysRichTextComponent';
import SysSignatureComponent from './SysSignatureComponent/SysSignatureComponent';
import SysTimeComponent from './SysTimeComponent/SysTimeComponent';
import { describeInputContract } from './testing/inputContract';

// jsdom draws nothing and edits nothing. test/browser/richerFields.spec.ts does both.
const PICTURE = 'data:image/png;base64,AAAA';
const context = { scale() {}, fillRect() {}, fillText() {}, drawImage() {}, measureText: () => ({ width: 100 }) };
Object.assign(HTMLCanvasElement.prototype, { getContext: () => context, toDataURL: () => PICTURE });
Object.assign(globalThis, { createImageBitmap: async () => ({ width: 600, height: 240 }) });
Object.assign(document, { queryCommandState: () => false });

const START = 'label:first-of-type > input';
const END = 'label:last-of-type > input';
const tick = (field, row: number, column: number) =>
  field.root.querySelectorAll('.row')[row].querySelectorAll('input')[column].click();
const write = (field, markup: string) => {
  field.find('[role=textbox]').innerHTML = markup;
  field.find('[role=textbox]').dispatchEvent(new Event('input', { bubbles: true }));
};

describeInputContract(SysTimeComponent, { answer: (field) => field.type('09:30'), value: '09:30' });
describeInputContract(SysDateRangeComponent, {
  answer(field) {
    field.type('2031-03-01', START);
    field.type('2031-03-05', END);
  },
  value: { start: '2031-03-01', end: '2031-03-05' },
});
describeInputContract(SysMatrixComponent, {
  answer: (field) => [tick(field, 0, 2), tick(field, 1, 0)],
  value: { Quality: 'Excellent', Price: 'Poor' },
});
describeInputContract(SysSignatureComponent, {
  answer: (field) => field.type('Ada Lovelace'),
  value: [{ name: 'signature.png', data: PICTURE }],
});
describeInputContract(SysRichTextComponent, {
  answer: (field) => write(field, 'Hi <b>there</b><div><br></div><ul><li>one</li></ul>'),
  value: '<p>Hi <strong>there</strong></p><ul><li>one</li></ul>',
});

async function errorFor(Class, control: object, value: unknown, language = 'en') {
  const field = mount(Class, { props: { control }, language });
  field.element.control.setValue(value);
  await field.validate();
  return field.error().replace(/\s/g, ' ');
}

test.each([
  [SysTimeComponent, '9:30 pm', '21:30', (field) => field.find('input').value],
  [
    SysDateRangeComponent,
    { end: '2031-03-05', start: '2031-03-01', nights: 4 },
    { start: '2031-03-01', end: '2031-03-05' },
    (field) => field.find(END).value,
  ],
  [
    SysMatrixComponent,
    { Price: 'Good', Gone: 'Good' },
    { Price: 'Good' },
    (field) => field.root.querySelector(':checked'),
  ],
  [SysSignatureComponent, PICTURE, [{ name: 'signature.png', data: PICTURE }], (field) => !field.find('canvas').hidden],
  [
    SysRichTextComponent,
    '<h1 onclick="x()">Hi</h1><img src=x>',
    '<p><strong>Hi</strong></p>',
    (field) => field.find('[role=textbox]').innerHTML,
  ],
])('%p is set and cleared through its control', async (Class, given, sent, shown) => {
  const field = mount(Class, { props: { control: { name: 'subject' } } });
  for (const nothing of [undefined, null, '']) {
    field.element.control.setValue(given, { silent: true, skipValidation: true });
    expect([await field.validate(), field.data()]).toEqual([true, { subject: sent }]);
    expect(shown(field)).toBeTruthy();
    field.element.control.setValue(nothing, { skipValidation: true });
    expect([await field.validate(), !!shown(field), !!field.data().subject]).toEqual([true, false, false]);
  }
});

test.each([
  [{ validation: { min: '09:00', max: '17:00' } }, '17:00', ''],
  [{ validation: { min: '09:00', max: '17:00' } }, '08:59', 'Choose a time between 9:00 AM and 5:00 PM'],
  [{ validation: { min: '22:00', max: '06:00' }, step: 60 }, '02:00', ''],
  [{ validation: { min: '22:00', max: '06:00' } }, '12:00', 'Choose a time between 10:00 PM and 6:00 AM'],
  [{ validation: { min: '09:10', max: '10:00' }, step: 30 }, '09:59', 'The nearest available time is 9:40 AM'],
  [{ validation: { required: true } }, '24:00', 'This field is required'],
])('a time with %j: %s', async (control, time, error) => {
  expect(await errorFor(SysTimeComponent, control, time)).toBe(error);
});

test('a list of times is in the visitor’s clock, and sends the same', () => {
  const props = { content: { picker: 'list' }, control: { validation: { min: '23:00', max: '00:30' }, step: 45 } };
  const { root } = mount(SysTimeComponent, { props, language: 'fi' });
  expect([...root.querySelectorAll('option')].slice(1).map(({ value, text }) => [value, text])).toEqual([
    ['23:00', '23.00'],
    ['23:45', '23.45'],
    ['00:30', '0.30'],
  ]);
});

test.each([
  [['2031-03-29', '2031-03-31'], ''],
  [['2031-03-29'], 'Choose both a start date and an end date'],
  [['2031-03-29', '2031-03-28'], 'The end cannot be before the start'],
  [['2031-03-29', '2031-03-29'], 'The shortest period is 2 days'],
  [['2031-03-29', '2031-04-01'], 'The longest period is 3 days'],
  [['2031-02-28', '2031-03-01'], 'Choose 3/1/2031 or later'],
  [['2031-04-30', '2031-05-01'], 'Choose 4/30/2031 or earlier'],
  [['2031-04-29', '2031-04-31'], 'Choose both a start date and an end date'],
])('the range %j', async ([start, end], error) => {
  const control = { minDays: 2, maxDays: 3, validation: { min: '2031-03-01', max: '2031-04-30' } };
  expect(await errorFor(SysDateRangeComponent, control, { start, end })).toBe(error);
});

test('a matrix asks for its required rows, and leads to the first that is missing', async () => {
  const options = { a: { id: 'a', label: 'A' }, b: { id: 'b', label: 'B', required: true } };
  const control = { rows: { options }, multiple: true, validation: { maxItems: 2 } };
  const field = mount(SysMatrixComponent, { props: { control } });
  expect([await field.validate(), field.error()]).toEqual([false, 'Please answer every required row']);
  expect(field.root.activeElement.closest('[aria-invalid].row').textContent).toMatch(/^B/);
  for (const column of [2, 0, 1]) tick(field, 1, column);
  expect([await field.validate(), field.error()]).toEqual([false, 'At most 2 allowed']);
  tick(field, 1, 1);
  expect([await field.validate(), field.data()]).toEqual([true, { matrix: { b: ['Poor', 'Excellent'] } }]);
});

test('the length of a formatted text counts its words and not its tags', async () => {
  const control = { validation: { required: true, maxLength: 5 } };
  expect(await errorFor(SysRichTextComponent, control, '<ol><li><b>a &amp; b</b></li></ol>')).toBe('');
  expect(await errorFor(SysRichTextComponent, control, '<p>abcdef</p>')).toBe('Enter at most 5 characters');
  expect(await errorFor(SysRichTextComponent, control, '<ul><li>&nbsp;<br></li></ul>')).toBe('This field is required');
});
