import { mount } from '@claspo/renderer/testing/mount';
import { choose } from '../testing/choose';
import { describeInputContract } from '../testing/inputContract';
import Dropdown from './SysDropdownInputComponent';

describeInputContract(Dropdown, { answer: ({ find }) => choose(find('select'), 'option_2'), value: 'option_2' });

test('options come in their order and send their exportId', () => {
  const options = { b: { id: 'b', label: 'B', exportId: 'bee', sort: 1 }, a: { id: 'a', label: 'A', sort: 0 } };
  const { find } = mount(Dropdown, { props: { control: { options } } });
  expect([...find('select').options].map(({ value }) => value)).toEqual(['', 'a', 'bee']);
});

test('a default that is no option is dropped', () => {
  expect(mount(Dropdown, { props: { control: { defaultValue: 'gone' } } }).data()).toEqual({ choice: '' });
});
