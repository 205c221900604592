import { readTheme } from './readTheme';
import { THEME_COLORS, THEME_FONTS, THEME_SIZES } from './themeKeys';

const VALID = { color: /^#\w+$/, 'padding-top': /^[\d.]+(px|rem)$/, 'font-family': /^[a-z][\w ,-]*$/i };
const read = (theme) => readTheme(theme, (property, value) => VALID[property].test(value));

test.each([
  [THEME_COLORS, '#123'],
  [THEME_SIZES, '3px'],
  [THEME_FONTS, 'Georgia'],
])('each of our own keys means itself', (keys, value) => {
  const theme = Object.fromEntries(Object.keys(keys).map((key) => [key, value]));
  expect(read(theme)).toEqual({ values: theme, unused: [] });
});

test.each([
  {
    primaryColor: '#111',
    textColor: '#222',
    textSecondaryColor: '#333',
    fontFamily: 'Georgia, serif',
    borderRadius: 4,
  },
  {
    colors: { primary: '#111', text: { primary: '#222', secondary: '#333' } },
    fonts: { family: ['Georgia', 'serif'] },
    sizes: { borderRadius: '4px' },
  },
  {
    palette: { primary: { main: '#111' }, text: { main: '#222', muted: '#333' } },
    typography: { fontFamily: 'Georgia, serif' },
    shape: { borderRadius: '4' },
  },
  {
    '--cl-brand': '#111',
    '--cl-font-color': '#222',
    '--cl-hint': '#333',
    '--cl-font': 'Georgia, serif',
    '--cl-radius': '4px',
  },
])('reads %j', (theme) => {
  const values = { accent: '#111', text: '#222', muted: '#333', font: 'Georgia, serif', radius: '4px' };
  expect(read(theme)).toEqual({ values, unused: [] });
});

test('names the keys that it has no use for: unknown ones, invalid values and second choices', () => {
  expect(read({ link: '#999', primary: '#111', chart: { bars: '#222' }, danger: 'red; display: none' })).toEqual({
    values: { accent: '#111' },
    unused: ['theme.link', 'theme.chart.bars', 'theme.danger'],
  });
});
