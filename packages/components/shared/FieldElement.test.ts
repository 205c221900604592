import { mount } from '@claspo/renderer/testing/mount';
import Input from '../SysInputComponent/SysInputComponent';

test('a hidden label names the field by its placeholder', () => {
  const { find } = mount(Input, {
    props: {
      content: { label: 'Title', placeholder: 'Email' },
      styles: [{ element: 'label', params: { enabled: false } }],
    },
  });
  expect(find('label').hidden).toBe(true);
  expect(find(`#${find('input').getAttribute('aria-labelledby')}`).textContent).toBe('Email');
});

test('the description and the error both describe the field', () => {
  const { find } = mount(Input, { props: { content: { description: 'As in your <b>passport</b>' } } });
  expect(find('input').getAttribute('aria-describedby')).toBe('description error');
  expect(find('#description b').textContent).toBe('passport');
});

test('an edit of the default value shows', () => {
  const { find, setProps } = mount(Input, { props: { control: { defaultValue: 'one' } } });
  setProps({ control: { defaultValue: 'two' } });
  expect(find('input').value).toBe('two');
});
