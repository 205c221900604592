import { mount } from '@claspo/renderer/testing/mount';
import UsernameComponent from './UsernameComponent';

beforeEach(() => {
  jest
    .spyOn(window, 'fetch')
    .mockImplementation(async (url) => ({ ok: true, json: async () => ({ free: url !== '/usernames?name=ada' }) }));
});
afterEach(() => jest.restoreAllMocks());

test('says in the visitor’s language that a name is taken', async () => {
  const field = mount(UsernameComponent, { language: 'de' });
  field.type('ada');
  await field.validate();
  expect(field.error()).toBe('„ada“ ist schon vergeben');

  field.type('ada_l');
  expect(await field.validate()).toBe(true);
});

test('asks nothing while a built-in rule fails, or when switched off', async () => {
  const short = mount(UsernameComponent);
  const off = mount(UsernameComponent, { props: { control: { validation: { validator: null } } } });
  short.type('a');
  off.type('ada');
  expect([await short.validate(), await off.validate()]).toEqual([false, true]);
  expect(fetch).not.toHaveBeenCalled();
});
