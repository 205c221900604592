import { mount } from '@claspo/renderer/testing/mount';
import Input from '../SysInputComponent/SysInputComponent';
import Slide from '../SysSlideComponent/SysSlideComponent';
import Slider from './SysSliderComponent';

const slide = (id, props = {}, children = []) => ({ id, name: 'SysSlideComponent', props, children });
const input = { id: 'input', name: 'SysInputComponent', props: { control: { validation: { required: true } } } };
const children = [slide('a'), slide('b', { conditions: [['answer', 'more']] }), slide('c', {}, [input])];
const show = (options = {}) => mount(Slider, { components: [Slide, Input], children, ...options });
const current = ({ element }) => element.querySelector(':scope > :not([inert],[hidden])').getAttribute('aria-label');

afterEach(() => jest.useRealTimers());

test('passes over a slide until its conditions hold', async () => {
  const slider = show();
  slider.find('[aria-label=Previous]').click();
  expect(current(slider)).toBe('2 of 2');
  slider.widget.form.getControl('answer').setValue('more');
  await Promise.resolve();
  expect(current(slider)).toBe('3 of 3');
});

test('turns to a field that fails', async () => {
  const slider = show();
  await slider.validate();
  expect(current(slider)).toBe('2 of 2');
});

test('turns by itself until it is paused or removed', () => {
  jest.useFakeTimers();
  const slider = show({ props: { content: { autoplay: true } } });
  jest.advanceTimersByTime(5000);
  expect(current(slider)).toBe('2 of 2');
  slider.find('[aria-label=Pause]').click();
  expect(jest.getTimerCount()).toBe(0);
  slider.find('[aria-label=Play]').click();
  expect(jest.getTimerCount()).toBe(1);
  slider.element.remove();
  expect(jest.getTimerCount()).toBe(0);
});

test('on the canvas every slide can be reached', () => {
  expect(show({ config: { mode: 'edit' } }).element.querySelectorAll(':scope > :not([inert],[hidden])')).toHaveLength(
    3,
  );
});
