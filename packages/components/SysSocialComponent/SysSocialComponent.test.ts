import { mount } from '@claspo/renderer/testing/mount';
import Social from './SysSocialComponent';

test('completes pasted addresses, and leaves out empty and unsafe ones', () => {
  const urls = [' social.example/@shop ', 'hello@shop.example', 'javascript:void 0', ''];
  const { root } = mount(Social, { props: { content: { links: urls.map((url) => ({ network: 'unknown', url })) } } });
  expect([...root.querySelectorAll('a')].map(({ href, title }) => [href, title])).toEqual([
    ['https://social.example/@shop', 'social.example/@shop'],
    ['mailto:hello@shop.example', 'hello@shop.example'],
  ]);
});
