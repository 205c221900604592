import { button, field, view, widgetOf } from '../../../test/support/widgets';
import { compare } from '../conditions/compare';
import { fieldsOf } from '../document/fieldsOf';
import { renameMergeTag } from '../i18n/placeholders';
import { checkWidget } from '../publishing/checkWidget';
import { checkSubmission } from '../submission/checkSubmission';
import { describeAnswer } from './describeAnswer';
import { richTextToPlain } from '../richText/richTextToPlain';

const manifests = {
  SysInputComponent: { name: 'SysInputComponent', valueType: 'text' },
  SysButtonComponent: { name: 'SysButtonComponent' },
  SysContainerComponent: { name: 'SysContainerComponent' },
  Stay: {
    name: 'Stay',
    valueType: 'parts',
    partSeparator: ' – ',
    parts: [
      { name: 'start', label: 'From', type: 'date' },
      { name: 'end', label: 'To', type: 'date' },
      { name: 'note', label: 'Note', enabledPropPath: 'control,hasNote' },
    ],
  },
  Grid: { name: 'Grid', valueType: 'parts', parts: 'rows' },
};
const stay = (control = {}) => ({ id: 'stay', name: 'Stay', props: { control: { name: 'stay', ...control } } });
const grid = (control = {}) => ({
  id: 'grid',
  name: 'Grid',
  props: {
    control: {
      name: 'rate',
      rows: {
        options: { b: { id: 'b', label: 'Price', exportId: 'v1.5', sort: 1 }, a: { id: 'a', label: 'Speed', sort: 0 } },
      },
      options: { x: { id: 'x', label: 'Poor', exportId: '1' }, y: { id: 'y', label: 'Good', exportId: '2' } },
      ...control,
    },
  },
});
const formOf = (...fields) => widgetOf([view([...fields, button('Send', 'REQUEST')])]);
const check = (widget, data) =>
  checkSubmission(widget, data, { manifests, pack: { language: 'en', messages: {} }, today: '2031-03-01' });

test.each([
  [stay(), { stay: 'tomorrow' }, { stay: 'INVALID' }],
  [stay(), { stay: [] }, { stay: 'INVALID' }],
  [stay(), { stay: { start: '2031-02-30' } }, { stay: 'DATE_IS_INVALID' }],
  [stay(), { stay: { note: 'switched off' } }, { stay: 'INVALID' }],
  [stay({ hasNote: true }), { stay: { note: 'x'.repeat(1001) } }, { stay: 'INVALID' }],
  [stay({ hasNote: true, validation: { required: true } }), { stay: { note: ' ' } }, { stay: 'REQUIRED' }],
  [grid(), { rate: { a: '3' } }, { rate: 'OPTION_INVALID' }],
  [grid(), { rate: { a: ['1'] } }, { rate: 'OPTION_INVALID' }],
  [grid(), { rate: { c: '1' } }, { rate: 'INVALID' }],
  [grid({ multiple: true }), { rate: { a: ['1', '1'] } }, { rate: 'OPTION_INVALID' }],
  [grid({ multiple: true }), { rate: { a: ['1', '2'], v1_5: [] } }, {}],
])('the server checks the parts of an answer: %#', async (node, data, errors) => {
  expect((await check(formOf(node), data)).errors).toEqual(errors);
});

test('a condition reads one part', async () => {
  const why = field(
    'why',
    { required: true },
    {
      conditions: [
        ['rate.v1_5', '1'],
        ['stay.end', 'after', 'today'],
      ],
    },
  );
  const widget = formOf(stay(), grid(), why);
  const data = { stay: { end: '2031-03-02' }, rate: { v1_5: '1' } };
  expect((await check(widget, data)).errors).toEqual({ why: 'REQUIRED' });
  expect((await check(widget, { ...data, rate: { a: '1' } })).errors).toEqual({});
  expect((await check(widget, { ...data, stay: undefined })).errors).toEqual({});
});

test('publishing knows the parts that there are, and a cycle through one', () => {
  const problems = (...fields) =>
    checkWidget(formOf(...fields), { manifests, validators: [], conditions: [] }).map(({ message }) => message);
  const asking = (path) => field('why', {}, { conditions: [[path, 'not_empty']] });
  expect(problems(stay(), asking('stay.end'))).toEqual([]);
  expect(problems(stay(), asking('stay.note'))).toEqual([expect.stringContaining('"stay.note", which does not exist')]);
  const gated = stay();
  gated.props.conditions = [['why', 'not_empty']];
  expect(problems(gated, asking('stay.end'))).toEqual([expect.stringContaining('cycle')]);
});

test('times of day have an order', () => {
  expect(compare('09:30', 'before', '10:00', '')).toBe(true);
  expect(compare('21:05', 'before', '10:00', '')).toBe(false);
});

test('an answer reads in the order of its parts, with labels', () => {
  const [range, rate] = fieldsOf(formOf(stay(), grid()), manifests);
  expect(describeAnswer({ end: '2031-03-05', start: '2031-03-01' }, range)).toBe('2031-03-01 – 2031-03-05');
  expect(describeAnswer({ gone: '9', v1_5: '1', a: '2' }, rate)).toBe('Speed: Good\nPrice: Poor\ngone: 9');
  expect(describeAnswer('from an older release', rate)).toBeUndefined();
});

test('a formatted answer reads as lines', () => {
  const markup =
    '<p>a &lt;b&gt; &amp;lt;<br><a href="https://example.com/?a&amp;b"><strong>c</strong></a></p><ol><li>d</li><li>e</li></ol><ul><li>f</li></ul>';
  expect(richTextToPlain(markup)).toBe('a <b> &lt;\nc (https://example.com/?a&b)\n1. d\n2. e\n• f');
  expect(richTextToPlain(markup, false)).toBe('a <b> &lt;\nc\nd\ne\nf');
});

test('merge tags of parts follow a renamed field', () => {
  expect(renameMergeTag('{{stay.end|soon}} {{stay.x}} {{stays}}', 'stay', 'trip', ['stay.x'])).toBe(
    '{{trip.end|soon}} {{stay.x}} {{stays}}',
  );
});
