import { mount } from '@claspo/renderer/testing/mount';
import { describeInputContract } from '../testing/inputContract';
import Checkbox from './SysCheckboxComponent';

describeInputContract(Checkbox, { answer: ({ find }) => find('input').click(), value: true });

describe.each([
  ['yes', 'no'],
  [1, 0],
  [0, 1],
  [false, true],
  [false, 'no'],
])('with the values %j and %j', (trueValue, falseValue) => {
  const show = (control = {}) => mount(Checkbox, { props: { control: { trueValue, falseValue, ...control } } });

  test('check and uncheck set the box and the value', () => {
    const { element, find, data } = show();
    expect(data()).toEqual({ checkbox: falseValue });
    element.check();
    expect([find('input').checked, data()]).toEqual([true, { checkbox: trueValue }]);
    element.uncheck();
    expect([find('input').checked, data()]).toEqual([false, { checkbox: falseValue }]);
  });

  test('reset brings back the default and takes the error away', async () => {
    const field = show({ defaultValue: trueValue, validation: { required: true } });
    field.find('input').click();
    expect(await field.validate()).toBe(false);
    field.element.reset();
    expect([field.find('input').checked, field.error()]).toEqual([true, '']);
  });
});

test('a disabled box keeps its default', () => {
  const { find, data } = mount(Checkbox, { props: { control: { disabled: true, defaultValue: true } } });
  find('input').click();
  expect(data()).toEqual({ checkbox: true });
});

test('a toggle is a switch, and its information opens on request', () => {
  const { find } = mount(Checkbox, { props: { content: { toggle: true, info: 'Once a week' } } });
  expect(find('input').getAttribute('role')).toBe('switch');
  expect(find('#info').hidden).toBe(true);
  find('button').click();
  expect([find('#info').hidden, find('button').getAttribute('aria-expanded')]).toEqual([false, 'true']);
});
