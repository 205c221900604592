import { mount } from '@claspo/renderer/testing/mount';
import WorkEmailComponent from './WorkEmailComponent';

test('accepts a company address', async () => {
  const field = mount(WorkEmailComponent);
  field.type('ada@Example.com');
  expect(await field.validate()).toBe(true);
  expect(field.data()).toEqual({ work_email: 'ada@example.com' });
});

test('refuses a personal mailbox in the visitor’s language', async () => {
  const field = mount(WorkEmailComponent, { language: 'uk' });
  field.type('ada@gmail.com');
  await field.blur();
  expect(field.error()).toBe('Вкажіть свою робочу адресу');
});
