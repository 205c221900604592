import { checkSubmission } from '@claspo/common/submission/checkSubmission';
import { mount } from '@claspo/renderer/testing/mount';
import { choose } from '../testing/choose';
import { describeInputContract } from '../testing/inputContract';
import manifest from './SysAddress.manifest';
import Address from './SysAddressComponent';
import rules from './SysAddressComponent.rules';

const BERLIN = { country: 'DE', street: 'Lindenweg 5', city: 'Berlin', postcode: '01067' };

describeInputContract(Address, {
  answer({ find, type }) {
    choose(find('select'), 'DE');
    for (const name of ['street', 'city', 'postcode']) type(` ${BERLIN[name]}`, `#${name}`);
  },
  value: BERLIN,
});

const idsOf = (root: ShadowRoot, selector: string) => [...root.querySelectorAll(selector)].map(({ id }) => id);

test('the parts that are shown have their names and their autofill, and countries the visitor’s language', () => {
  const props = { content: { purpose: 'shipping' }, control: { parts: { street2: false } } };
  const { root, find } = mount(Address, { props, language: 'de' });
  expect([...root.querySelectorAll('.box')].map((box) => `${box.name} ${box.getAttribute('autocomplete')}`)).toEqual([
    'address[country] shipping country',
    'address[street] shipping address-line1',
    'address[city] shipping address-level2',
    'address[region] shipping address-level1',
    'address[postcode] shipping postal-code',
  ]);
  expect([...find('select').options].slice(1, 3).map(({ text }) => text)).toEqual(['Afghanistan', 'Ägypten']);
});

test('an optional address is whole or left out, and the focus goes to what is missing', async () => {
  const { validate, data, type, root, error } = mount(Address, { props: { control: { country: 'DE' } } });
  expect(await validate()).toBe(true);
  expect(data()).toEqual({});
  type('Lindenweg 5', '#street');
  expect(await validate()).toBe(false);
  expect(error()).toBe('Please complete the address');
  expect(idsOf(root, '.box[aria-invalid]')).toEqual(['city', 'postcode']);
  expect(root.activeElement?.id).toBe('city');
});

test('a script fills and clears it, and cannot set a hidden part', () => {
  const { element, data, find } = mount(Address, { props: { control: { country: 'FR', parts: { region: false } } } });
  element.control.setValue({ ...BERLIN, country: 'de', region: 'Berlin' });
  expect(data()).toEqual({ address: BERLIN });
  element.control.setValue(undefined, { skipValidation: true });
  expect([find('#city').value, find('select').value, data()]).toEqual(['', 'FR', {}]);
});

const STRICT = { parts: { region: 'required' } };
test.each([
  [STRICT, BERLIN, undefined],
  [STRICT, { ...BERLIN, country: 'US' }, 'ADDRESS_INCOMPLETE'],
  [STRICT, { ...BERLIN, postcode: ' ' }, 'ADDRESS_INCOMPLETE'],
  [STRICT, { country: 'HK', street: '1 Queen’s Road', city: 'Central' }, undefined],
  [{ country: 'QA', parts: { country: false } }, { street: 'Al Corniche 1', city: 'Doha' }, undefined],
  [{}, { ...BERLIN, country: 'Germany' }, 'OPTION_INVALID'],
  [{ parts: { region: false } }, { ...BERLIN, region: 'Berlin' }, 'INVALID'],
  [{ country: 'DE', validation: { required: true } }, { country: 'DE' }, 'REQUIRED'],
])('the server asks for what the country has: %#', async (control, address, error) => {
  const widget = { document: { shared: {}, views: [{ id: 'it', name: manifest.name, props: { control } }] } };
  const context = {
    manifests: { [manifest.name]: manifest },
    rules: { [manifest.name]: rules },
    pack: { language: 'en', messages: {} },
    today: '2031-03-01',
  };
  expect((await checkSubmission(widget, { address }, context)).errors.address).toBe(error);
});
