import { mount } from '@claspo/renderer/testing/mount';
import { describeInputContract } from '../testing/inputContract';
import { addMonths } from './days';
import Calendar from './SysCalendarComponent';

const props = { control: { validation: { min: '2131-03-05', max: '2131-04-20' } } };

describeInputContract(Calendar, {
  props,
  answer: ({ find }) => find('[value="2131-03-09"]').click(),
  value: '2131-03-09',
});

test('days outside the limits can be neither picked nor reached', () => {
  const { find, root, data } = mount(Calendar, { props });
  const press = (key) => {
    find('[tabindex="0"]').dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    return root.activeElement.value;
  };
  find('[value="2131-03-04"]').click();
  expect(data()).toEqual({});
  expect(['ArrowLeft', 'ArrowDown', 'PageDown', 'PageDown'].map(press)).toEqual([
    '2131-03-05',
    '2131-03-12',
    '2131-04-12',
    '2131-04-20',
  ]);
});

test.each([
  ['en', 0],
  ['de', 1],
])('in %s the week starts on day %i', (language, weekday) => {
  expect(new Date(mount(Calendar, { language }).find('.days button').value).getUTCDay()).toBe(weekday);
});

test.each([
  ['2032-01-31', 1, '2032-02-29'],
  ['2031-03-31', -1, '2031-02-28'],
  ['2031-12-15', 1, '2032-01-15'],
])('%s and %i months is %s', (day, count, expected) => expect(addMonths(day, count)).toBe(expected));
