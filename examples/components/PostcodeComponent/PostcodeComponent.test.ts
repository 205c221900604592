import { mount } from '@claspo/renderer/testing/mount';
import PostcodeComponent from './PostcodeComponent';

test('takes five digits and keeps their zeros', async () => {
  const field = mount(PostcodeComponent);
  field.type('731');
  await field.blur();
  expect(field.error()).toBe('A postcode has five digits');

  field.type('00731');
  expect([await field.validate(), field.data()]).toEqual([true, { postcode: '00731' }]);
});
