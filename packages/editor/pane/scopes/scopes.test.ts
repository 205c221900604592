import { effectivePath } from './effectivePath';
import { movedIndexes } from './nodeScope';

test.each([
  ['background', 'background', 'adaptiveStyles'],
  ['backgroundColor', 'background', 'adaptiveStyles'],
  ['border', 'borderTopWidth', 'adaptiveStyles'],
  ['borderRadius', 'borderTopLeftRadius', 'adaptiveStyles'],
  ['border', 'borderTopLeftRadius', 'styles'],
  ['borderTopStyle', 'borderTopWidth', 'styles'],
  ['width', 'borderTopWidth', 'styles'],
])('with %s in adaptiveStyles, %s is edited in %s', (held, key, list) => {
  const props = { adaptiveStyles: { desktop: [{ element: 'host', styleAttributes: { [held]: '0' } }] } };
  expect(effectivePath(props, 'desktop', ['styles', '[element=host]', 'styleAttributes', key])[0]).toBe(list);
});

test('tells moved, added and removed items from edited ones', () => {
  const [a, b, c] = [{}, {}, {}];
  expect(movedIndexes([a, b, c], [a, c, b])).toEqual([0, 2, 1]);
  expect(movedIndexes([a, b], [b])).toEqual([1]);
  expect(movedIndexes([a], [a, b])).toEqual([0, -1]);
  expect(movedIndexes([a], [])).toEqual([]);
  expect(movedIndexes([a, b], [a, c])).toBeUndefined();
  expect(movedIndexes([a, b], [{}, {}])).toBeUndefined();
});
