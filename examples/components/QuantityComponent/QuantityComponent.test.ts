import { mount } from '@claspo/renderer/testing/mount';
import QuantityComponent from './QuantityComponent';

test('counts up to its limit and no further', () => {
  const field = mount(QuantityComponent, { props: { content: { max: 3 } } });
  for (let presses = 0; presses < 5; presses++) field.find('button:last-child').click();
  expect([field.find('output').textContent, field.data()]).toEqual(['3', { quantity: 3 }]);
});
