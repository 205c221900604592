import { mount } from '@claspo/renderer/testing/mount';
import { describeInputContract } from '../testing/inputContract';
import { suggestEmail } from './suggestEmail';
import Input from './SysInputComponent';

describeInputContract(Input, { answer: ({ type }) => type(' Fern '), value: 'Fern' });

test.each([
  [
    { name: 'contact', validation: { validator: 'EMAIL' } },
    { type: 'text', inputmode: 'email', autocapitalize: 'none', autocomplete: 'email', dir: 'ltr' },
  ],
  [
    { name: 'site', validation: { validator: ['URL'] } },
    { type: 'url', autocomplete: 'url', dir: 'ltr' },
  ],
  [
    { name: 'seats', validation: { validator: 'INTEGER' } },
    { type: 'text', inputmode: 'numeric' },
  ],
  [
    { name: 'degrees', validation: { validator: 'NUMBER', min: -40 } },
    { type: 'text', inputmode: null },
  ],
  [{ name: 'firstName' }, { autocomplete: 'given-name' }],
  [{ name: 'zip_code' }, { autocomplete: 'postal-code' }],
  [{ name: 'pet_name' }, { autocomplete: null }],
  [{ name: 'city', autocomplete: 'off' }, { autocomplete: 'off' }],
])('%j gives %j', (control, attributes) => {
  const input = mount(Input, { props: { control } }).find('input');
  expect(Object.fromEntries(Object.keys(attributes).map((name) => [name, input.getAttribute(name)]))).toEqual(
    attributes,
  );
});

test.each(['gmial.com', 'gmail.con', 'gmai.com', 'gmaill.com', 'GMAIL.CO', 'gmailcom'])('%s is a slip', (domain) => {
  expect(suggestEmail(`Ana@${domain}`)).toBe('Ana@gmail.com');
});

test.each(['gmail.com', 'mail.com', 'ymail.com', 'yahoo.ca', 'hotmail.co.uk', ''])('"%s" is left alone', (domain) => {
  expect(suggestEmail(`ana@${domain}`)).toBeUndefined();
});

test('a suggestion can be taken, and does not stop a submit', async () => {
  const field = mount(Input, { props: { control: { name: 'email', validation: { validator: 'EMAIL' } } } });
  field.type('ana@gmial.com');
  expect(await field.validate()).toBe(true);
  field.find('button').click();
  expect(field.find('input').value).toBe('ana@gmail.com');
  expect(field.data()).toEqual({ email: 'ana@gmail.com' });
  expect(field.root.querySelector('button')).toBeNull();
});

test('a script can fill a read-only field, unless its value is fixed', () => {
  const dataAfterSetting = (control: object) => {
    const field = mount(Input, { props: { control: { name: 'plan', readOnly: true, ...control } } });
    field.element.getRegisteredControl().setValue('Team');
    return [field.find('input').value, field.data().plan];
  };
  expect(dataAfterSetting({})).toEqual(['Team', 'Team']);
  expect(dataAfterSetting({ defaultValue: 'Pro', prefill: 'plan' })).toEqual(['Team', 'Team']);
  expect(dataAfterSetting({ defaultValue: 'Pro' })).toEqual(['Pro', 'Pro']);
});
