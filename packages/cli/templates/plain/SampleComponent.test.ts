import { mount } from '@claspo/renderer/testing/mount';
import SampleComponent from './SampleComponent';

test('shows its text and follows an edit', () => {
  const component = mount(SampleComponent);
  expect(component.find('.text').textContent).toBe('Sample label');

  component.setProps({ content: { text: 'Hello' } });
  expect(component.find('.text').textContent).toBe('Hello');
});
