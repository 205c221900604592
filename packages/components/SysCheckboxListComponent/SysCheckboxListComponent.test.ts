import { mount } from '@claspo/renderer/testing/mount';
import { describeInputContract } from '../testing/inputContract';
import CheckboxList from './SysCheckboxListComponent';

describeInputContract(CheckboxList, { answer: ({ find }) => find('[value=option_2]').click(), value: ['option_2'] });

test('keeps the order of the options, and the item limits', async () => {
  const field = mount(CheckboxList, { props: { control: { defaultValue: 'option_2', validation: { maxItems: 1 } } } });
  field.find('[value=option_1]').click();
  expect(field.data()).toEqual({ choices: ['option_1', 'option_2'] });
  expect(await field.validate()).toBe(false);
});
