import { mount } from '@claspo/renderer/testing/mount';
import { choose } from '../testing/choose';
import { describeInputContract } from '../testing/inputContract';
import { loadPhoneLibrary } from './phoneRules';
import Phone from './SysPhoneInputComponent';

const props = { control: { country: 'GB' } };

async function show(control = props.control) {
  const field = mount(Phone, { props: { control } });
  await loadPhoneLibrary();
  await new Promise((resolve) => setTimeout(resolve));
  return field;
}

describeInputContract(Phone, { props, answer: ({ type }) => type('020 7946 0321', 'input'), value: '+442079460321' });

test.each([
  '0044 20 7946 0321',
  '(+44) 20-7946-0321',
  'tel:+442079460321',
  '٠٢٠ ٧٩٤٦ ٠٣٢١',
  '\u202a+44\u00a020 7946 0321\u202c',
])('reads %s', async (typed) => {
  const field = await show();
  field.type(typed, 'input');
  expect([await field.validate(), field.data()]).toEqual([true, { phone: '+442079460321' }]);
});

test.each(['020 7946', 'call me', '020 7946 0321 ext. 5', '+999 123456'])('refuses %s', async (typed) => {
  const field = await show();
  field.type(typed, 'input');
  await field.validate();
  expect(field.error()).toBe('Enter a valid phone number');
});

test('choosing the right country mends the error', async () => {
  const field = await show();
  field.type('202 555 0147 ', 'input');
  choose(field.find('select'), 'DK');
  expect(await field.validate()).toBe(false);
  choose(field.find('select'), 'US');
  expect([field.error(), field.data()]).toEqual(['', { phone: '+12025550147' }]);
});

test('a typed code selects its country', async () => {
  const field = await show();
  field.type('+1 202 555 0147', 'input');
  expect(field.find('select').value).toBe('US');
});

test('a node from Claspo starts on its countryCode, and shows its own wording', async () => {
  const validation = { validator: 'PHONE', validationErrors: { PHONE_INVALID_NUMBER: 'No such number' } };
  const field = await show({ countryCode: 'ua', validation });
  for (const typed of ['call me', '050 123']) {
    field.type(typed, 'input');
    await field.validate();
    expect(field.error()).toBe('No such number');
  }
  field.type('050 123 4567', 'input');
  expect([await field.validate(), field.data()]).toEqual([true, { phone: '+380501234567' }]);
});

test('included countries head the menu, and may be the only ones', async () => {
  const menuOf = ({ find }) => [...find('select').options].map(({ value }) => value);
  const includedCountries = ['UA', 'pl', 'XX'];
  expect(menuOf(await show({ includedCountries })).slice(0, 3)).toEqual(['UA', 'PL', 'AF']);

  const field = await show({ includedCountries, onlyIncludedCountries: true });
  expect([menuOf(field), field.find('select').value]).toEqual([['UA', 'PL'], 'UA']);
  field.type('+44 20 7946 0321', 'input');
  expect([await field.validate(), field.find('select').value]).toEqual([false, 'UA']);
});
