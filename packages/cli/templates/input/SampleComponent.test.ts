import { mount } from '@claspo/renderer/testing/mount';
import SampleComponent from './SampleComponent';

test('sends what was typed', async () => {
  const field = mount(SampleComponent);
  field.type('Hello');
  expect(await field.validate()).toBe(true);
  expect(field.data()).toEqual({ sample_field: 'Hello' });
});

test('asks for an answer in the visitor’s language', async () => {
  const field = mount(SampleComponent, { language: 'de' });
  expect(await field.validate()).toBe(false);
  expect(field.error()).toBe(field.element.getMessage('REQUIRED'));
});
