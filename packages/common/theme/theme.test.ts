import fc from 'fast-check';
import { freeze, produce } from 'immer';
import { formatColor, parseColor } from '../css/color';
import { contrast } from '../css/contrast';
import { LOOKS } from './looks';
import { paletteOf } from './palette';
import { resolveTheme } from './resolveTheme';

const PROMISES = {
  text: ['tint', 'tint-strong'],
  error: ['tint'],
  muted: ['surface', 'tint', 'tint-strong'],
  'accent-text': ['surface', 'tint', 'tint-strong'],
  'on-accent': ['accent-deep', 'accent-alt'],
};

function brokenPromises(vars) {
  const palette = paletteOf(vars);
  const color = (name) => parseColor(palette[`--ps-${name}`]);
  return Object.entries(PROMISES).flatMap(([ink, grounds]) =>
    grounds.filter((ground) => contrast(color(ink), color(ground)) < 4.5).map((ground) => `${ink} on ${ground}`),
  );
}

test.each(LOOKS)('the shades of $label are readable', ({ vars }) => {
  expect(brokenPromises(vars)).toEqual([]);
});

test('the shades of any accent are readable, on a light surface and on a dark one', () => {
  const channel = fc.integer({ min: 0, max: 255 });
  const accents = fc.record({ red: channel, green: channel, blue: channel, alpha: fc.constant(1) });
  fc.assert(
    fc.property(accents, fc.constantFrom(...LOOKS), (accent, { vars }) => {
      const onAccent = contrast(accent, parseColor('#fff')) >= 4.5 ? '#fff' : '#000';
      expect(brokenPromises({ ...vars, '--ps-accent': formatColor(accent), '--ps-on-accent': onAccent })).toEqual([]);
    }),
    { seed: 16 },
  );
});

const node = (id, styleAttributes, children?) => ({
  id,
  name: 'Box',
  props: { styles: [{ element: 'host', styleAttributes }] },
  children,
});
const styleOf = ({ props }) => props.styles[0].styleAttributes;
const shared = { cssVars: { '--ps-accent': '#ff0000' } };
const MIX = 'color-mix(in srgb, var(--ps-accent) 50%, transparent)';

test('mixes are worked out and drawings are painted, and plain variables stay', () => {
  const svg = (fill) => `data:image/svg+xml,%3Cpath fill='${fill}'/%3E`;
  const view = node('a', { color: MIX, background: `url("${svg('var(--ps-accent)')}") var(--ps-tint)` });
  Object.assign(view.props, { url: svg('var(--ps-accent)'), content: { text: MIX } });
  const resolved = resolveTheme({ shared, views: [view] }, ['--ps-tint']);
  expect(styleOf(resolved.views[0])).toEqual({
    color: '#ff000080',
    background: `url("${svg('%23ff0000')}") var(--ps-tint)`,
  });
  expect(resolved.views[0].props).toMatchObject({ url: svg('%23ff0000'), content: { text: MIX } });
  expect(resolved.shared.cssVars).toEqual({ '--ps-accent': '#ff0000', '--ps-tint': '#ffe8e8' });
});

test('a mix below a node with variables of its own is left to the browser', () => {
  const views = [node('a', { '--ps-accent': 'blue' }, [node('b', { color: MIX })])];
  expect(styleOf(resolveTheme({ shared, views }).views[0].children[0]).color).toBe(MIX);
});

test('what an edit left alone stays the same object, until the theme changes', () => {
  const document = freeze({ shared, views: [node('a', {}, [node('b', { color: MIX }), node('c', {})])] }, true);
  const first = resolveTheme(document);
  const edited = resolveTheme(produce(document, (draft) => void (styleOf(draft.views[0].children[1]).color = 'red')));
  expect(edited.views[0].children[0]).toBe(first.views[0].children[0]);
  expect(edited.shared).toBe(first.shared);
  const themed = resolveTheme(produce(document, (draft) => void (draft.shared.cssVars['--ps-accent'] = '#00f')));
  expect(styleOf(themed.views[0].children[0]).color).toBe('#0000ff80');
});
