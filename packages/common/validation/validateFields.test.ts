import * as yup from 'yup';
import { z } from 'zod';
import en from '../../../i18n/en.json';
import { validateAllFields, validateField } from './validateFields';

const pack = { language: 'en', messages: en };

describe('built-in rules', () => {
  test.each([
    ['  ', { required: true }, 'This field is required'],
    [0, { required: true }, true],
    ['', { minLength: 3, pattern: 'x', validator: () => false }, true],
    ['ab', { minLength: 3 }, 'Enter at least 3 characters'],
    ['😀😀', { maxLength: 2 }, true],
    ['ab', { maxLength: 1 }, 'Enter at most 1 character'],
    [0, { min: 1 }, 'Enter 1 or more'],
    ['1', { max: 0 }, 'Enter 0 or less'],
    ['many', { min: 1 }, 'Enter a valid number'],
    ['2031-03-01', { min: '2031-03-01' }, true],
    ['2031-02-28', { min: '2031-03-01' }, 'Choose 3/1/2031 or later'],
    ['--03-01', { min: '2031-03-01' }, true],
    ['a-1', { pattern: '^[a-z]\\-\\d$' }, true],
    ['x', { pattern: '^\\d+$', patternMessage: 'Digits only' }, 'Digits only'],
    [['a'], { minItems: 2 }, 'At least 2 needed'],
    [['a', 'b'], { maxItems: 1 }, 'At most 1 allowed'],
    ['ab', { minLength: 3, validationErrors: { MIN_LENGTH: '{0} or more, please' } }, '3 or more, please'],
  ])('%j against %j', async (value, rules, expected) =>
    expect(await validateField(value, rules, { pack })).toBe(expected),
  );
});

describe('a validator may answer with', () => {
  test.each([
    [true, true],
    [null, true],
    [{ isValid: true, errorKey: null }, true],
    [false, 'This value is not valid'],
    ['Not on Sundays', 'Not on Sundays'],
    [{ isValid: false, errorKey: 'EMAIL_IS_INVALID' }, 'Enter a valid email address'],
    [{ isValid: false, errorKey: null }, 'This value is not valid'],
    [{ isValid: false, errorKey: 'NOBODY_TRANSLATED_THIS' }, 'This value is not valid'],
    [{ isValid: false, errorKey: 'MIN', params: { min: 7 } }, 'Enter 7 or more'],
  ])('%j, now or later', async (answer, expected) => {
    expect(await validateField('x', () => answer, { pack })).toBe(expected);
    expect(await validateField('x', async () => answer, { pack })).toBe(expected);
  });
});

test.each([
  ['zod', z.string().min(3, 'Too short')],
  ['async zod', z.string().refine(async (text) => text.length > 2, 'Too short')],
  ['yup', yup.string().min(3, 'Too short')],
])('%s schemas are validators', async (_, schema) => {
  expect([await validateField('ab', schema), await validateField('abc', schema)]).toEqual(['Too short', true]);
});

test('{ rule, message } rewords a function, a registered name or `required`', async () => {
  const validators = { 'no-rivals': (value) => !value.includes('rival') };
  const validator = [
    { rule: 'required', message: 'Say something' },
    { rule: (value) => value.includes('@'), message: 'Needs an @' },
    { rule: 'no-rivals', message: 'No rivals' },
  ];
  const results = await Promise.all(
    ['', 'a', 'a@rival', 'a@b'].map((value) => validateField(value, { validator }, { validators })),
  );
  expect(results).toEqual(['Say something', 'Needs an @', 'No rivals', true]);
});

test('the three levels run in order and stop at the first failure', async () => {
  const calls = [];
  const step = (name) => (value) => {
    calls.push(name);
    return value !== name || `${name} says no`;
  };
  const rules = { minLength: 2, validator: [step('custom')], serverValidator: step('server') };
  expect([await validateField('x', rules), calls.splice(0)]).toEqual(['MIN_LENGTH', []]);
  expect([await validateField('custom', rules), calls.splice(0)]).toEqual(['custom says no', ['custom']]);
  expect([await validateField('server', rules), calls.splice(0)]).toEqual(['server says no', ['custom', 'server']]);
});

test('a validator that throws, rejects or hangs is no pass, and its signal aborts', async () => {
  const logged = jest.spyOn(console, 'error').mockImplementation(() => {});
  let signal;
  const hangs = (_, context) => new Promise(() => (signal = context.signal));
  for (const validator of [() => JSON.parse('{'), () => Promise.reject(new Error('down')), hangs]) {
    expect(await validateField('x', validator, { timeout: 5 })).toBe('CHECK_FAILED');
  }
  expect(signal.aborted).toBe(true);
  expect(logged).toHaveBeenCalledTimes(2);
  logged.mockRestore();
});

test('a misspelt name is an error, not a pass', async () => {
  await expect(validateField('x', { validator: 'EMIAL' })).rejects.toThrow('There is no validator named "EMIAL"');
});

test('validateAllFields nests the results of lists and objects', async () => {
  const fields = {
    repeat: { validator: (value, { values }) => value === values.email || 'Does not match' },
    team: { label: 'Team', fields: { name: { label: 'Name', required: true } } },
    guests: { minItems: 1, fields: {} },
    address: { label: 'Address', fields: { zip: { minLength: 5 }, city: {} } },
  };
  const values = { email: 'a', repeat: 'b', team: [{ name: 'Ada' }, {}], guests: [], address: { zip: '1' } };
  expect(await validateAllFields(values, fields, { pack, title: 'Form' })).toEqual({
    title: 'Form',
    isValid: false,
    errors: {
      repeat: 'Does not match',
      guests: 'At least 1 needed',
      Team: {
        title: 'Team',
        isValid: false,
        errors: { 'Item 2': { title: 'Item 2', isValid: false, errors: { Name: 'This field is required' } } },
      },
      Address: { title: 'Address', isValid: false, errors: { zip: 'Enter at least 5 characters' } },
    },
  });
  expect((await validateAllFields({ team: [{ name: 'Ada' }], guests: [{}] }, fields)).isValid).toBe(true);
});
