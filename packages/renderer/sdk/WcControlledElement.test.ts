import { h } from '@claspo/common/dom/h';
import { mount } from '../testing/mount';
import WcControlledElement from './WcControlledElement';

const input = (markup, create = (element) => element.createControlWithValidation(), manifest = {}) =>
  class extends WcControlledElement {
    static define = {
      manifest: {
        name: 'Input',
        defaultProps: { control: { name: 'code', validation: { minLength: 3 } } },
        ...manifest,
      },
    };
    constructor() {
      super();
      this.getRootElement().innerHTML = markup;
    }
    connectedCallback() {
      this.control = create(this);
    }
  };

const PLAIN = '<input><div class="input-tooltip"></div>';
const validated = (validation) => ({ props: { control: { validation } } });

test.each([PLAIN, '<input>'])('an error is visible text, tied to its field: %s', async (markup) => {
  const field = mount(input(markup));
  field.type('a');
  expect(field.error()).toBe('');
  await field.blur();
  const native = field.find('input');
  expect(field.root.getElementById(native.getAttribute('aria-describedby')).textContent).toBe(
    'Enter at least 3 characters',
  );
  expect([native.getAttribute('aria-invalid'), native.name]).toEqual(['true', 'code']);

  field.type('abc');
  expect([field.error(), native.getAttribute('aria-invalid')]).toEqual(['', null]);
});

test('all seven options', async () => {
  const calls = [];
  const Custom = input(
    '<input id="decoy"><div id="box"><textarea></textarea><button></button></div><p></p>',
    (element) => {
      const find = (selector) => element.getRootElement().querySelector(selector);
      return element.createControlWithValidation([], {
        element: find('textarea'),
        elementToListen: find('#box'),
        tooltipElement: find('p'),
        validationMap: { FREE: async (value) => value === 'free' || 'Taken' },
        validCallback: () => calls.push('valid'),
        invalidCallback: () => calls.push('invalid'),
        pendingCallback: () => calls.push('pending'),
      });
    },
  );
  const field = mount(Custom, validated({ validator: 'FREE' }));
  field.find('textarea').value = 'taken';
  await field.blur('button');
  expect([field.find('p').textContent, calls.splice(0)]).toEqual(['Taken', ['pending', 'invalid']]);
  field.type('free', 'textarea');
  await field.validate();
  expect([field.find('p').textContent, calls, field.data()]).toEqual(['', ['pending', 'valid'], { code: 'free' }]);
});

test.each([
  ['change', [true, true, true]],
  ['blur', [false, true, true]],
  ['submit', [false, false, true]],
  ['manual', [false, false, true]],
])('validateOn %s', async (validateOn, expected) => {
  const field = mount(input(PLAIN), { shared: { validateOn } });
  const shown = [];
  for (const step of [() => field.type('a'), () => field.blur(), () => field.element.control.validate()]) {
    await step();
    shown.push(!!field.error());
  }
  expect(shown).toEqual(expected);
});

test('the field’s wording beats the widget’s, which beats the catalog’s', async () => {
  const shared = { messages: { MIN_LENGTH: 'Widget: {count}' } };
  const fields = [
    mount(input(PLAIN), { shared }),
    mount(input(PLAIN), { shared, ...validated({ validationErrors: { MIN_LENGTH: 'Field: {min}' } }) }),
  ];
  for (const field of fields) {
    field.type('a');
    await field.validate();
  }
  expect(fields.map((field) => field.error())).toEqual(['Widget: 3', 'Field: 3']);
});

test('a key with no translation shows that of its validationMap entry', async () => {
  const validationMap = { EXISTS: () => ({ isValid: false, errorKey: 'ALREADY_EXISTS' }) };
  const i18n = { ua: { 'control,validation,validationErrors,EXISTS': 'Вже є' } };
  const field = mount(
    input(PLAIN, (element) => element.createControlWithValidation([], { validationMap }), { i18n }),
    { language: 'uk', ...validated({ validator: 'EXISTS' }) },
  );
  field.type('abc');
  await field.validate();
  expect(field.error()).toBe('Вже є');
});

test('a value set in code reaches the screen, silently too, and survives a move', () => {
  const field = mount(input(PLAIN), { props: { control: { defaultValue: 'first' } } });
  expect(field.find('input').value).toBe('first');
  field.element.getRegisteredControl().setValue('second', { silent: true });
  document.body.appendChild(h('div')).append(field.widget.host);
  expect([field.find('input').value, field.data(), field.widget.form.controls.length]).toEqual([
    'second',
    { code: 'second' },
    1,
  ]);
  field.element.remove();
  expect(field.data()).toEqual({});
});
