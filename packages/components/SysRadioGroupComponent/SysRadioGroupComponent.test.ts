import { mount } from '@claspo/renderer/testing/mount';
import { describeInputContract } from '../testing/inputContract';
import RadioGroup from './SysRadioGroupComponent';

describeInputContract(RadioGroup, { answer: ({ find }) => find('[value=option_2]').click(), value: 'option_2' });

test('a silent setValue reaches the screen', () => {
  const { element, find } = mount(RadioGroup);
  element.control.setValue('option_2', { silent: true });
  expect(find(':checked').value).toBe('option_2');
});

test('a default that is no option is dropped', () => {
  expect(mount(RadioGroup, { props: { control: { defaultValue: 'gone' } } }).data()).toEqual({});
});
