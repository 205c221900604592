import { Form } from '../form/Form';
import { FormControl } from '../form/FormControl';
import { ListControl } from '../form/ListControl';
import { evaluateConditions } from './evaluate';
import { Gate } from './Gate';

const today = '2031-03-01';

test.each([
  [['a', 'x'], 'x', 'y'],
  [['a', 5], '5', '6'],
  [['a', '7'], '7', '007'],
  [['a', true], true, false],
  [['a', false], undefined, true],
  [['a', 0], 0, ''],
  [['a', [2, 3]], '3', '4'],
  [['a', 'x'], ['w', 'x'], ['w']],
  [['a', '=', 'x'], 'x', ''],
  [['a', '==', 'empty'], 'empty', ''],
  [['a', '!=', 'x'], undefined, 'x'],
  [['a', '>', 5], '10', 5],
  [['a', '>=', 5], 5, 'many'],
  [['a', '<', 5], 4, ''],
  [['a', '<=', '5'], 5, 10],
  [['a', '^', 'ab'], 'abc', 'cab'],
  [['a', '$', ['.de', '.at']], 'x.at', 'x.atom'],
  [['a', '*', 'b'], 'abc', 'ac'],
  [['a', '*', 'tea'], ['tea'], ['team']],
  [['a', 'in', ['x', 'y']], 'y', 'z'],
  [['a', 'not_in', ['x', 'y']], 'z', 'y'],
  [['a', 'today'], today, '2031-03-02'],
  [['a', 'before', 'today'], '2031-02-28', today],
  [['a', 'after', '2031-01-01'], today, ''],
  [['a', 'empty'], [], 0],
  [['a', 'not_empty'], 0, ''],
  [
    {
      or: [
        ['a', 1],
        {
          and: [
            ['a', '>', 5],
            ['a', '<', 7],
          ],
        },
      ],
    },
    6,
    7,
  ],
  ['isEven', 2, 3],
])('%j holds for %j and not for %j', (condition, yes, no) => {
  const environment = { today, conditions: { isEven: ({ a }) => a % 2 === 0 } };
  expect([yes, no].map((value) => evaluateConditions([condition], () => value, environment))).toEqual([true, false]);
});

function setUp(conditions = {}) {
  const form = new Form({ language: 'en', formats: {}, validators: {} });
  const gated = (when, place = { group: form }) => ({ ...place, gate: new Gate(when, place, { today, conditions }) });
  const add = (name, value, place = { group: form }, Control = FormControl) => {
    const control = new Control({ name, control: {} }, place, value);
    place.group.add(control);
    return control;
  };
  return { form, gated, add };
}

test('what is unavailable is not sent and counts as empty, whatever the order of the fields', () => {
  const { form, gated, add } = setUp();
  add('office', 'Kyiv', gated([['vat', 'not_empty']]));
  add('vat', 'UA1', gated([], gated([['kind', 'business']])));
  const kind = add('kind', 'business');
  expect(form.getFilteredData()).toEqual({ kind: 'business', vat: 'UA1', office: 'Kyiv' });
  kind.setValue('private');
  expect(form.getFilteredData()).toEqual({ kind: 'private' });
  expect(form.getData()).toEqual({ kind: 'private', vat: 'UA1', office: 'Kyiv' });
});

test('branches that exclude each other may share a name', () => {
  const { form, gated, add } = setUp();
  const kind = add('kind', 'a');
  add('phone', 'of a', gated([['kind', 'a']]));
  add('phone', 'of b', gated([['kind', 'b']]));
  kind.setValue('b');
  expect(form.getFilteredData()).toEqual({ kind: 'b', phone: 'of b' });
});

test('* is the current row, or any row from outside the list', () => {
  const { form, gated, add } = setUp();
  const team = add('team', undefined, undefined, ListControl);
  const stories = [true, false].map((founder) => {
    const place = { group: team.addRow() };
    add('founder', founder, place);
    return add('story', 'text', gated([['team.*.founder', true]], place));
  });
  add('equity', 5, gated([['team.*.founder', true]]));
  expect(form.getFilteredData()).toEqual({ team: [{ founder: true, story: 'text' }, { founder: false }], equity: 5 });
  team.removeRow(team.rows[0]);
  expect([form.getFilteredData(), stories[1].path]).toEqual([{ team: [{ founder: false }] }, 'team.0.story']);
});

test('a keystroke evaluates only the conditions that read its field', () => {
  const readsA = jest.fn((values) => values.a);
  const readsRow = jest.fn((_, { get }) => get('team.*.name'));
  const { gated, add } = setUp({ readsA, readsRow });
  const [a, b, team] = [add('a'), add('b'), add('team', undefined, undefined, ListControl)];
  gated(['readsA']);
  const names = [0, 1, 2].map(() => {
    const place = { group: team.addRow() };
    gated(['readsRow'], place);
    return add('name', '', place);
  });
  const evaluationsAfter = (control) => {
    jest.clearAllMocks();
    control.setValue('x');
    return [readsA.mock.calls.length, readsRow.mock.calls.length];
  };
  expect([b, a, names[1]].map(evaluationsAfter)).toEqual([
    [0, 0],
    [1, 0],
    [0, 1],
  ]);
});

test('a cycle through named functions ends', () => {
  const { gated, add } = setUp({ noA: ({ a }) => !a });
  expect(add('a', 'x', gated(['noA'])).available).toBe(false);
});
