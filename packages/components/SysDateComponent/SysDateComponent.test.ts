import { mount } from '@claspo/renderer/testing/mount';
import { choose } from '../testing/choose';
import { describeInputContract } from '../testing/inputContract';
import DateField from './SysDateComponent';

describeInputContract(DateField, { answer: ({ type }) => type('2031-03-01'), value: '2031-03-01' });

describe('without a year', () => {
  const props = { control: { withoutYear: true } };
  const pick = ({ find }, month, day) => {
    choose(find('[name=month]'), month);
    choose(find('[name=day]'), day);
  };

  describeInputContract(DateField, { props, answer: (field) => pick(field, '02', '29'), value: '--02-29' });

  test.each([
    ['02', '30'],
    ['02', ''],
    ['', '12'],
  ])('month "%s" and day "%s" are an error', async (month, day) => {
    const field = mount(DateField, { props });
    pick(field, month, day);
    await field.validate();
    expect(field.error()).toBe('Enter a valid date');
  });

  test('limits left from a full date do not apply', async () => {
    const field = mount(DateField, { props: { control: { withoutYear: true, validation: { min: '2031-03-01' } } } });
    pick(field, '02', '01');
    expect(await field.validate()).toBe(true);
  });

  test.each([
    ['en', 'Month'],
    ['de', 'Tag'],
  ])('in %s "%s" comes first', (language, name) => {
    expect(mount(DateField, { props, language }).find('select').getAttribute('aria-label')).toBe(name);
  });
});
