import { ALL_CHECKS } from '../validation/allChecks';
import { Form } from './Form';
import { FormControl } from './FormControl';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());
const wait = (ms) => jest.advanceTimersByTimeAsync(ms);

function field({
  validation = {},
  name = 'code',
  form = new Form({ language: 'en', ...ALL_CHECKS, validators: {} }),
  ...rules
} = {}) {
  const control = new FormControl({ name, control: { validation }, ...rules }, { group: form });
  form.add(control);
  return control;
}

const after = (ms, answer) => new Promise((resolve) => setTimeout(resolve, ms, answer));

test('being invalid and showing an error are separate', async () => {
  const control = field({ validation: { required: true } });
  expect([control.status, control.touched, control.isValid(), control.getErrorKeys()]).toEqual([
    'none',
    false,
    false,
    ['REQUIRED'],
  ]);
  expect(await control.validate()).toEqual({ valid: false, errors: ['REQUIRED'] });
  expect([control.status, control.touched]).toEqual(['invalid', true]);
});

test('setValue can be silent, and can skip validation', () => {
  const control = field({ validation: { minLength: 3 } });
  const heard = jest.fn();
  control.on('valueChanged', heard);
  control.setValue('a', { silent: true });
  expect([control.status, heard.mock.calls]).toEqual(['invalid', []]);
  control.setValue('b', { skipValidation: true });
  expect([control.status, heard.mock.calls, control.getValue()]).toEqual(['none', [['b']], 'b']);
});

test.each([
  ['change', 'invalid'],
  ['submit', 'none'],
  ['manual', 'none'],
])('with validateOn %s as the default, a bad value is %s', (validateOn, status) => {
  const form = new Form({ language: 'en', ...ALL_CHECKS, validators: {}, validateOn });
  const control = field({ form, validation: { minLength: 3 } });
  const own = field({ form, name: 'own', validation: { minLength: 3, validateOn: 'change' } });
  for (const each of [control, own]) each.setValue('a');
  expect([control.status, own.status]).toEqual([status, 'invalid']);
});

test('setError stands until the value changes or it is cleared', async () => {
  const control = field();
  control.setError('Taken');
  expect((await control.validate()).valid).toBe(false);
  control.setValue('other');
  expect(control.failure).toBeUndefined();
  control.setError('TAKEN');
  expect(control.getErrorKeys()).toEqual(['TAKEN']);
  control.clearError();
  expect([control.status, control.isValid()]).toEqual(['none', true]);
});

test('a validationMap entry runs only when props name it', async () => {
  const validationMap = { TAKEN: () => ({ isValid: false, errorKey: 'ALREADY_TAKEN' }) };
  const [on, off] = [field({ validationMap, validation: { validator: 'TAKEN' } }), field({ validationMap })];
  for (const control of [on, off]) control.setValue('x');
  await Promise.all([on.validate(), off.validate()]);
  expect([on.failure, off.failure]).toEqual([{ key: 'ALREADY_TAKEN', rule: 'TAKEN' }, undefined]);
});

test('an async check is debounced, and not repeated for an unchanged value', async () => {
  const check = jest.fn(() => after(10, true));
  const control = field({ validators: [check], validation: { validateOn: 'change' } });
  for (const value of ['F', 'FE', 'FER']) {
    control.setValue(value);
    await wait(50);
  }
  expect([control.status, check.mock.calls.length]).toEqual(['validating', 0]);
  await wait(500);
  control.setValue('FER ');
  await control.validate();
  expect([control.status, check.mock.calls.map(([value]) => value)]).toEqual(['valid', ['FER']]);
});

test.each([
  [['FERN', 'FERN20'], 'valid'],
  [['FERN20', 'FERN'], 'invalid'],
])('of %j only the last answer counts', async ([first, second], status) => {
  const signals = [];
  const control = field({
    validators: [
      (value, { signal }) => {
        signals.push(signal);
        return after(value === first ? 900 : 50, value === 'FERN20');
      },
    ],
  });
  control.setValue(first);
  const waiting = control.validate();
  control.setValue(second);
  await wait(2000);
  expect([control.status, (await waiting).valid, signals.map(({ aborted }) => aborted)]).toEqual([
    status,
    status === 'valid',
    [true, false],
  ]);
});

test('a check that timed out is tried again', async () => {
  const check = jest
    .fn()
    .mockReturnValueOnce(new Promise(() => {}))
    .mockResolvedValue(true);
  const control = field({ validators: [check] });
  control.setValue('x', { skipValidation: true });
  const waiting = [control.validate(), control.validate()];
  await wait(10_000);
  expect(await Promise.all(waiting)).toEqual(Array(2).fill({ valid: false, errors: ['CHECK_FAILED'] }));
  expect((await control.validate()).valid).toBe(true);
});

test('a check that read other values runs again when they change', async () => {
  const email = field({ name: 'email' });
  const repeat = field({ form: email.place.group, validators: [(value, { values }) => value === values.email] });
  repeat.setValue('a');
  expect((await repeat.validate()).valid).toBe(false);
  email.setValue('a');
  expect((await repeat.validate()).valid).toBe(true);
});
