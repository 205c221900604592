import { parseColor } from '../css/color';
import { contrastWarnings } from '../publishing/contrastWarnings';
import { judgeTexts } from './judgeTexts';

const styled = (element, styleAttributes, more = {}) => ({ styles: [{ element, styleAttributes }], ...more });
const text = (style = {}, content = {}) => ({
  id: 'it',
  name: 'SysTextComponent',
  props: styled('text', style, { content: { text: 'Hello', ...content } }),
});
const box = (background, ...children) => ({
  id: 'box',
  name: 'SysContainerComponent',
  props: styled('host', { background }),
  children,
});
const widgetOf = (view, shared = {}) => ({ document: { shared, views: [view] } });
const verdicts = (view, shared?, pictures?) =>
  judgeTexts(widgetOf(view, shared), {}, pictures)
    .filter(({ environment }) => environment === 'desktop')
    .map(({ verdict }) => verdict);

const PHOTO = 'url("https://example.com/a.jpg") center / cover no-repeat';
const drawing = (fill) => `url("data:image/svg+xml,%3Csvg%3E%3Cpath fill='${fill}' d='M0 0h9v9z'/%3E%3C/svg%3E")`;

test.each([
  ['the surface', undefined, '#fff', 'poor'],
  ['a fill', 'midnightblue', 'white', 'readable'],
  ['a theme colour', 'var(--ps-accent)', 'var(--ps-text)', 'poor'],
  ['a shade', 'var(--ps-tint-strong)', 'var(--ps-muted)', 'readable'],
  ['a gradient’s worst stop', 'linear-gradient(90deg, #000, hsl(0 0% 90%) 80%)', '#fff', 'poor'],
  ['a gradient that passes its own colour', 'linear-gradient(#000, #fff)', '#757575', 'poor'],
  ['layers', 'radial-gradient(circle at 15% 0%, #5b2bb5 0%, transparent 55%), #17102e', '#fff', 'readable'],
  ['the page, through the view', 'transparent', '#000', 'unknown'],
  ['a photo', PHOTO, '#fff', 'unknown'],
  ['a photo under a thin scrim', `linear-gradient(#0004, #0004), ${PHOTO}`, '#fff', 'unknown'],
  ['a photo under a scrim', `linear-gradient(#000a, #000a), ${PHOTO}`, '#fff', 'readable'],
  ['a photo under a scrim of its own colour', `linear-gradient(#000d, #000d), ${PHOTO}`, '#000', 'poor'],
  ['a pale drawing', `${drawing('var(--ps-tint)')} #fff`, '#000', 'readable'],
  ['a drawing with dark shapes', `${drawing('%23111')} #fff`, '#000', 'unknown'],
  ['a colour that cannot be read', 'oklch(0.2 0 0)', '#000', 'unknown'],
  ['white, when it is see-through itself', '#fff', 'color-mix(in srgb, #000 30%, transparent)', 'poor'],
])('text on %s', (_, background, color, verdict) => {
  expect(verdicts(box(background, text({ color })))).toEqual([verdict]);
});

test('what lies behind shows through every ancestor that is see-through', () => {
  const nested = (outer) => box(outer, box('transparent', box('#ffffff22', text({ color: '#fff' }))));
  expect([verdicts(nested('#000')), verdicts(nested('#ddd'))]).toEqual([['readable'], ['poor']]);
});

test('a picture’s known colours settle it', () => {
  const dark = () => [parseColor('#000'), parseColor('#333')];
  expect(verdicts(box(PHOTO, text({ color: '#fff' })), {}, dark)).toEqual(['readable']);
  expect(verdicts(box(PHOTO, text({ color: '#111' })), {}, dark)).toEqual(['poor']);
});

test('large text needs less, and a text class counts', () => {
  expect(verdicts(box('#fff', text({ color: '#888' })))).toEqual(['poor']);
  expect(verdicts(box('#fff', text({ color: '#888' }, { tag: 'h2' })))).toEqual(['readable']);
  const classed = { ...text(), props: { content: { text: 'Hi' }, styles: [{ element: 'text', classes: 'pale' }] } };
  expect(verdicts(box('#fff', classed), { textClasses: { pale: { styleAttributes: { color: '#eee' } } } })).toEqual([
    'poor',
  ]);
});

test('formatted stretches and links are judged by their own colours', () => {
  const on = (markup) => verdicts(box('#111', text({}, { text: markup })));
  expect(on('<span style="color: rgb(255, 255, 255)">All <b>of</b> it</span> ')).toEqual(['readable']);
  expect(on('<span style="color:#fff">Read <a href="/">this</a></span>')).toEqual(['readable', 'poor']);
});

test('a button and an input stand on their own fill, and a label and an error do not', () => {
  const button = (variant) => ({ id: 'b', name: 'SysButtonComponent', props: { content: { text: 'Go', variant } } });
  expect(verdicts(box('#111', button('solid'), button('link')))).toEqual(['readable', 'poor']);
  const props = { content: { label: 'Email', placeholder: 'you@' }, control: { validation: { required: true } } };
  const judged = judgeTexts(widgetOf(box('#111', { id: 'i', name: 'SysInputComponent', props })), {}).slice(0, 4);
  expect(judged.map(({ element, verdict }) => `${element} ${verdict}`)).toEqual([
    'label poor',
    'error poor',
    'input readable',
    'input readable',
  ]);
});

test('publishing names the device, and passes over what is hidden there', () => {
  const entry = (color) => [{ element: 'text', styleAttributes: { color } }];
  const node = text();
  Object.assign(node.props, { adaptiveStyles: { desktop: entry('#000'), mobile: entry('#ccc') } });
  const warnings = () => [...contrastWarnings(widgetOf(box('#fff', node)), { components: {} })];
  expect(warnings()).toMatchObject([
    {
      code: 'POOR_CONTRAST',
      nodeId: 'it',
      message: 'The text is hard to read on mobile: its contrast is 1.6 to 1, and should be at least 4.5',
    },
  ]);
  Object.assign(node.props, { hiddenOn: 'mobile' });
  expect(warnings()).toEqual([]);
});

test('publishing judges a launcher by its own colours', () => {
  const warnings = (launcher, layout = 'LAUNCHER') => [
    ...contrastWarnings({ ...widgetOf(box('#fff'), { launcher }), layout }, { components: {} }),
  ];
  expect(warnings({ background: '#ffee00' })).toMatchObject([
    { code: 'POOR_CONTRAST', path: 'document,shared,launcher,color' },
  ]);
  expect(warnings({ background: '#ffee00', color: '#000' })).toEqual([]);
  expect(warnings({ background: '#ffee00' }, 'DETACHED')).toEqual([]);
  expect(warnings(undefined)).toEqual([]);
});
