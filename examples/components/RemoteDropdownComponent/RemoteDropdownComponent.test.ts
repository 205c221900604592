import { mount } from '@claspo/renderer/testing/mount';
import RemoteDropdownComponent from './RemoteDropdownComponent';

const settle = () => new Promise((resolve) => setTimeout(resolve));
afterEach(() => jest.restoreAllMocks());

test('offers a retry when loading fails, then the options', async () => {
  jest
    .spyOn(window, 'fetch')
    .mockResolvedValueOnce({ ok: false, status: 503 })
    .mockResolvedValueOnce({ ok: true, json: async () => ['Lviv', { value: 'kbp', label: 'Kyiv' }] });
  const field = mount(RemoteDropdownComponent, { props: { content: { url: '/shops' } } });
  const labels = () => [...field.find('select').options].map(({ text }) => text);
  await settle();
  expect(labels()).toEqual(['This could not be loaded']);

  field.find('button').click();
  await settle();
  expect(labels()).toEqual(['Choose…', 'Lviv', 'Kyiv']);
  field.type('kbp');
  expect(field.data()).toEqual({ shop: 'kbp' });
});
