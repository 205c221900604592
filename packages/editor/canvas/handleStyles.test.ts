import { resized, respaced } from './handleStyles';

const size = { width: 200.4, height: 50 };
const spacing = { Top: 10, Right: 10, Bottom: 10, Left: 10 };

test('an edge changes one dimension, and a corner those that it was dragged along', () => {
  expect(resized(size, ['Right'], { x: -50, y: 30 })).toEqual({ width: '150px' });
  expect(resized(size, ['Right', 'Bottom'], { x: 20, y: 2 })).toEqual({ width: '220px' });
  expect(resized(size, ['Right', 'Bottom'], { x: 20, y: -500 })).toEqual({ width: '220px', height: '8px' });
});

test('a margin grows outward and a padding inward, never below zero', () => {
  expect(respaced('margin', spacing, 'Top', { x: 5, y: -20 })).toEqual({ marginTop: '30px' });
  expect(respaced('padding', spacing, 'Left', { x: 20, y: 0 })).toEqual({ paddingLeft: '30px' });
  expect(respaced('padding', spacing, 'Bottom', { x: 0, y: 99 })).toEqual({ paddingBottom: '0px' });
});
