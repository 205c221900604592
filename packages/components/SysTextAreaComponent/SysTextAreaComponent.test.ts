import { mount } from '@claspo/renderer/testing/mount';
import { describeInputContract } from '../testing/inputContract';
import TextArea from './SysTextAreaComponent';

describeInputContract(TextArea, { answer: ({ type }) => type('one\ntwo'), value: 'one\ntwo' });

test('counts characters as the length rule does', async () => {
  const field = mount(TextArea, { props: { control: { validation: { maxLength: 3 } } } });
  field.type('ab🌿');
  expect(field.find('small').textContent).toBe('3 / 3');
  expect(await field.validate()).toBe(true);
});
