import widgetCss from '@claspo/renderer/widget/widget.css';
import fc from 'fast-check';
import { LOOKS } from '@claspo/common/theme/looks';
import { formatBackground, parseBackground } from './background';
import { formatColor, parseColor } from '@claspo/common/css/color';
import { contrast } from '@claspo/common/css/contrast';
import { fromLength, stepLength, toLength } from './length';
import { formatShadow, parseShadow } from './shadow';
import { THEME_DEFAULTS } from '@claspo/common/theme/palette';

const seeded = { seed: 4, numRuns: 200 };

test.each([
  ['#F0a', '#ff00aa'],
  ['rgb(50, 66, 67)', '#324243'],
  ['rgba(0, 0, 0, 0.25098039215686274)', '#00000040'],
  ['rgb(100% 0% 0% / 50%)', '#ff000080'],
  ['transparent', '#00000000'],
])('reads the colour %s', (css, hex) => {
  expect(formatColor(parseColor(css))).toBe(hex);
});

test.each(['', '#12', 'var(--ps-accent)', 'rgb(1, 2)'])('does not take %j for a colour', (css) => {
  expect(parseColor(css)).toBeUndefined();
});

test.each([
  ['12', '12px'],
  [' 1,5 EM ', '1.5em'],
  ['-.5', '-0.5px'],
  ['50%', '50%'],
  ['min(100%, 20px)', 'min(100%, 20px)'],
])('reads the length %j', (typed, css) => {
  expect(toLength(typed)).toBe(css);
  expect(toLength(fromLength(css))).toBe(css);
});

test('steps a length in its own unit', () => {
  expect([stepLength('1.1em', 1), stepLength('auto', 10), stepLength('0px', -1)]).toEqual(['2.1em', '10px', '-1px']);
});

test('changes the first layer of a shadow and keeps the rest', () => {
  const shadow = parseShadow('rgba(0, 0, 0, 0.5) 0 4px 20px inset, 0 0 1px rgb(1, 2, 3)');
  expect(formatShadow({ ...shadow, blur: '5px' })).toBe(
    'inset 0px 4px 5px 0px rgba(0, 0, 0, 0.5), 0 0 1px rgb(1, 2, 3)',
  );
  expect(parseShadow('none')).toBeUndefined();
});

test.each([
  ['rgba(0, 0, 0, 1)', { kind: 'color' }],
  [
    'linear-gradient(to right, rgb(1, 2, 3) 0%, red 100%)',
    {
      kind: 'gradient',
      gradients: [
        {
          angle: 90,
          stops: [
            { color: 'rgb(1, 2, 3)', at: 0 },
            { color: 'red', at: 100 },
          ],
        },
      ],
    },
  ],
  ['url(/cover.png) repeat', { kind: 'image', url: '/cover.png', fit: 'tile' }],
  ['linear-gradient(red, green, blue)', { kind: 'gradient', gradients: [{ angle: 180, stops: [{}, {}, {}] }] }],
  ['linear-gradient(90deg, red 50%, blue 50%)', { kind: 'gradient', gradients: [{ stops: [{ at: 50 }, { at: 50 }] }] }],
  ['linear-gradient(to top right, red, blue)', { kind: 'css' }],
  ['linear-gradient(red 10px, blue)', { kind: 'css' }],
  ['linear-gradient(red, 30%, blue)', { kind: 'css' }],
  ['linear-gradient(red, blue) top / 100% 4px no-repeat', { kind: 'css' }],
  ['conic-gradient(red, blue)', { kind: 'css' }],
  ['linear-gradient(red, blue), url(/a.png)', { kind: 'css' }],
])('reads the background %s', (css, background) => {
  expect(parseBackground(css)).toMatchObject(background);
});

test.each([
  'radial-gradient(circle at 15% 0%, #5b2bb5 0%, transparent 55%), radial-gradient(red, blue), var(--ps-surface)',
  'linear-gradient(-20.5deg, color-mix(in srgb, var(--ps-accent) 30%, transparent), var(--ps-tint) 80%)',
])('takes %s apart, and writes it back as it was', (css) => {
  const background = parseBackground(css);
  expect([background.kind, formatBackground(background)]).toEqual(['gradient', css]);
});

test('no address gets out of a background’s url()', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1, unit: fc.constantFrom(...'a"\'\\(), \n') }), (url) => {
      const read = parseBackground(formatBackground({ kind: 'image', url, fit: 'contain' }));
      expect({ ...read, url: decodeURIComponent(read.url) }).toEqual({ kind: 'image', url, fit: 'contain' });
    }),
    seeded,
  );
});

test('the theme’s defaults are those that a widget has', () => {
  for (const [name, color] of Object.entries(THEME_DEFAULTS))
    expect(formatColor(parseColor(new RegExp(`${name}: ?(#\\w+)`).exec(widgetCss)[1]))).toBe(color);
});

test.each(LOOKS)('the theme $label has the contrast that WCAG asks for', ({ vars }) => {
  const ratio = (a, b) => contrast(parseColor(vars[`--ps-${a}`]), parseColor(vars[`--ps-${b}`]));
  for (const text of ['text', 'error', 'accent']) expect(ratio(text, 'surface')).toBeGreaterThanOrEqual(4.5);
  expect(ratio('on-accent', 'accent')).toBeGreaterThanOrEqual(4.5);
  expect(ratio('border', 'surface')).toBeGreaterThanOrEqual(3);
});
