import { mount } from '@claspo/renderer/testing/mount';
import { choose } from '../testing/choose';
import { describeInputContract } from '../testing/inputContract';
import Range from './SysRangeComponent';

describeInputContract(Range, { answer: ({ find }) => choose(find('input'), '0'), value: 0, neverEmpty: true });

test('shows the value as the language writes it', async () => {
  const field = mount(Range, { language: 'de', props: { content: { unit: 'kg' }, control: { max: 1, step: 0.1 } } });
  choose(field.find('input'), '0.3');
  expect(field.find('b').textContent).toBe('0,3\u00a0kg');
  expect(await field.validate()).toBe(true);
});

test('a default beyond the bounds is brought inside', () => {
  expect(mount(Range, { props: { control: { defaultValue: 500 } } }).data()).toEqual({ amount: 100 });
});
