import { mount } from '@claspo/renderer/testing/mount';
import { describeInputContract } from '../testing/inputContract';
import Tags from './SysTagsComponent';

const press = (input: HTMLElement, key: string, rest = {}) =>
  input.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...rest }));

describeInputContract(Tags, {
  answer({ type, find }) {
    type('option 2');
    press(find('input'), 'Enter');
  },
  value: ['option_2'],
});

const LABELS = { wro: 'Wrocław', lnd: 'Lund', dc: 'Washington, D.C.' };
const options = Object.fromEntries(Object.entries(LABELS).map(([id, label], sort) => [id, { id, label, sort }]));

function show(control = {}) {
  const field = mount(Tags, { props: { control: { options, ...control } } });
  const input = field.find('input');
  const texts = (selector: string) => [...field.root.querySelectorAll(selector)].map((found) => found.textContent);
  const enter = (text: string) => {
    field.type(text);
    press(input, 'Enter');
  };
  const paste = (text: string) =>
    input.dispatchEvent(
      Object.assign(new Event('paste', { cancelable: true }), { clipboardData: { getData: () => text } }),
    );
  return { ...field, input, texts, enter, paste };
}

test('the search ignores accents, and leaves out what is chosen', () => {
  const { type, texts, enter, data } = show();
  enter('wroclaw');
  expect(data()).toEqual({ tags: ['wro'] });
  expect(texts('.spoken')).toEqual(['Added: Wrocław']);
  type('w');
  expect(texts('[role=option]')).toEqual(['Washington, D.C.']);
});

test('a pasted list is split by lines and commas, and what is no option stays with an error', async () => {
  const { paste, data, input, validate, error, type } = show();
  paste('Washington, D.C.\r\nlund, Atlantis;LUND\n');
  expect(data()).toEqual({ tags: ['dc', 'lnd'] });
  expect(input.value).toBe('Atlantis');
  expect(await validate()).toBe(false);
  expect(error()).toBe('Choose one of the options');
  type('');
  expect(await validate()).toBe(true);
});

test('new tags are text, are not repeated, and are bounded in number and length', () => {
  const { enter, data, error, texts, input } = show({ allowNew: true, maxNew: 2, maxNewLength: 8 });
  enter('much too long');
  expect([error(), input.value]).toEqual(['Enter at most 8 characters', 'much too long']);
  for (const text of ['<b>Río', '<B>rio', ' a   b ', 'third']) enter(text);
  expect(error()).toBe('You cannot add more of your own');
  enter('Lund');
  expect(data()).toEqual({ tags: ['<b>Río', 'a b', 'lnd'] });
  expect(texts('.tag')).toEqual(['<b>Río', 'a b', 'Lund']);
});

test('a comma ends a tag, unless an option goes on after it', () => {
  const { type, data, input } = show({ allowNew: true });
  type('Washington,');
  expect(input.value).toBe('Washington,');
  type('東京、');
  expect(data()).toEqual({ tags: ['東京'] });
});

test('an input method keeps its Enter and its Backspace', () => {
  const { type, input, data } = show({ allowNew: true, defaultValue: ['lnd'] });
  press(input, 'Backspace', { isComposing: true });
  type('とうきょう');
  press(input, 'Enter', { isComposing: true });
  press(input, 'Enter', { keyCode: 229 });
  expect(data()).toEqual({ tags: ['lnd'] });
});

test('text that is left standing becomes a tag when the form is checked', async () => {
  const { type, validate, data } = show({ allowNew: true, validation: { required: true } });
  type('Oslo');
  expect(await validate()).toBe(true);
  expect(data()).toEqual({ tags: ['Oslo'] });
});

test('the least and the most, where a refused pick does not hold up the form', async () => {
  const { enter, validate, error, type, find } = show({ validation: { minItems: 2, maxItems: 2 } });
  enter('Lund');
  await validate();
  expect(error()).toBe('At least 2 needed');
  enter('Wrocław');
  type('');
  find('[role=option]').click();
  expect(error()).toBe('At most 2 allowed');
  expect(await validate()).toBe(true);
});

test('Backspace and the buttons remove, and the focus stays in the field', () => {
  const { input, find, data, root, texts } = show({ defaultValue: ['wro', 'gone', 'lnd', 'dc'] });
  press(input, 'Backspace');
  press(input, 'Backspace', { repeat: true });
  find('[aria-label="Remove: Wrocław"]').focus();
  find('[aria-label="Remove: Wrocław"]').click();
  expect(data()).toEqual({ tags: ['lnd'] });
  expect(root.activeElement).toBe(find('[aria-label="Remove: Lund"]'));
  expect(texts('.spoken')).toEqual(['Removed: Wrocław']);
});

test('a script fills and clears it', async () => {
  const { element, texts, type, input, validate } = show();
  element.control.setValue(['lnd', 'Atlantis']);
  expect(texts('.tag')).toEqual(['Lund', 'Atlantis']);
  expect(await validate()).toBe(false);
  type('wro');
  element.control.setValue(undefined, { silent: true, skipValidation: true });
  expect([texts('.tag'), input.value]).toEqual([[], '']);
});
