import type { Widget, WidgetNode } from '@claspo/common/document/types';
import { findLook } from './findLook';
import { mayReachCorners } from './mayReachCorners';

const node = (name: string, styleAttributes = {}, ...children: WidgetNode[]): WidgetNode => ({
  id: name,
  name: `Sys${name}Component`,
  props: { styles: [{ element: 'host', styleAttributes }] },
  children,
});

test.each([
  [false, node('Container', { padding: '0px' }, node('Text', { background: 'rgba(0, 0, 0, 0)' }))],
  [false, node('Container', {}, node('Image'))],
  [false, node('Container', { padding: '32px 20px' }, node('Image'))],
  [true, node('Container', { paddingTop: '0px' }, node('Image'))],
  [true, node('Container', { padding: '20px 0' }, node('Image'))],
  [true, node('Container', {}, node('Image', { margin: '-28px -28px 0' }))],
  [true, node('Columns', {}, node('Column', { backgroundImage: 'url(a.png)' }))],
])('a picture may reach a corner: %s', (expected, view) => {
  expect(mayReachCorners(view)).toBe(expected);
});

test('only a restyled launcher, or a bar’s restyled close button, brings code', () => {
  const lookOf = (layout: string, shared: object) => findLook({ layout, document: { shared } } as Widget);
  const closeIcon = { desktop: { color: 'red' } };
  expect([
    lookOf('LAUNCHER', { launcher: {} }),
    lookOf('DETACHED', { launcher: { size: 60 } }),
    lookOf('FLOATING_BAR', { closeIcon }),
  ]).toEqual([undefined, undefined, undefined]);
  expect(lookOf('LAUNCHER', { launcher: { size: 60 } })).toBe('look-launcher');
  expect(lookOf('FLOATING_BAR', { closeIcon: { mobile: { background: 'none' } } })).toBe('look-barClose');
});
