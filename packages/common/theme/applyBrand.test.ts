import { freeze } from 'immer';
import { parseColor } from '../css/color';
import { contrast } from '../css/contrast';
import { applyBrand, brandOf, completeColors, hasBrand } from './applyBrand';

const template = freeze(
  {
    name: 'Dark',
    document: {
      shared: { cssVars: { '--ps-surface': '#111', '--ps-text': '#fff', '--own': '1' }, headerFontFamily: 'serif' },
      views: [{ id: 'form', name: 'Box', logoSlot: 'center', children: [{ id: 'form-logo', name: 'Text' }] }],
    },
  },
  true,
);
const logo = { url: './images/a.png', alt: 'Acme' };

test('a kit replaces all the colours, and what it leaves out stays', () => {
  const { shared, views } = applyBrand(template, { colors: { accent: '#ffd400' }, textFont: 'monospace' }).document;
  expect(shared).toMatchObject({
    cssVars: { '--ps-accent': '#ffd400', '--ps-on-accent': '#000000', '--ps-surface': '#ffffff', '--own': '1' },
    linkParams: { color: 'var(--ps-accent-text)' },
    headerFontFamily: 'serif',
    textFontFamily: 'monospace',
  });
  expect(views).toBe(template.document.views);
  expect(applyBrand(template, {})).toEqual(template);
  expect([hasBrand({}), hasBrand({ colors: {} }), hasBrand({ logo })]).toEqual([false, false, true]);
});

test.each(['#ffffff', '#101820', '#f5e6c8'])('the colours that are left out can be read on %s', (surface) => {
  const colors = completeColors({ surface });
  const on = (key) => contrast(parseColor(colors[key]), parseColor(surface));
  expect(Math.min(on('text'), on('error'))).toBeGreaterThanOrEqual(4.5);
  expect(on('border')).toBeGreaterThanOrEqual(3);
});

test('the logo fills its slot once, with an id of its own, and a later kit replaces it', () => {
  const again = applyBrand(applyBrand(template, { logo }), { logo: { url: './images/b.png' } });
  expect(again.document.views[0].children).toMatchObject([
    { id: 'form-logo-2', props: { control: { imageSource: { url: './images/b.png' } }, content: { alt: 'Acme' } } },
    { id: 'form-logo' },
  ]);
});

test('a theme that is saved as the kit gives another widget the same theme', () => {
  const kit = { colors: completeColors({ accent: '#0a7700' }), radius: '0px', headingFont: 'a', textFont: 'b', logo };
  expect(brandOf(applyBrand(template, kit))).toEqual(kit);
});
