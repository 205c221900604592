import { mount } from '@claspo/renderer/testing/mount';
import type { HeartPicker } from './HeartPicker';
import HeartsComponent from './HeartsComponent';

test('sends the number of the heart that was picked', async () => {
  const field = mount(HeartsComponent, { props: { content: { count: 3 } } });
  const picker = field.find<HeartPicker>('my-heart-picker');
  await picker.updateComplete;
  const hearts = picker.renderRoot.querySelectorAll('input');
  expect([hearts.length, await field.validate()]).toEqual([3, false]);

  hearts[1]?.click();
  expect([await field.validate(), field.data()]).toEqual([true, { hearts: 2 }]);
});
