import { entryIcon } from './entryIcon';
import { readPanel } from './readPanel';
import { templateOf } from './templateOf';

const manifests = {
  Card: {
    name: 'Card',
    formerNames: ['Tile'],
    props: { adaptiveStyles: { desktop: [{ element: 'host' }, { element: 'title' }] } },
  },
  Column: { name: 'Column' },
};
const width = (value) => ({ styleAttributes: { width: value } });

test('children may be entries or nodes, and styles without an element go by position', () => {
  const adaptiveStyles = { desktop: [width(1), width(2), width(3)], mobile: [{}, width(4)] };
  const children = [
    { componentName: 'Tile', modelOverrides: { id: 'same', props: { adaptiveStyles } } },
    { name: 'Card' },
  ];
  const entry = { componentName: 'Column', modelOverrides: { props: { styles: [width(5)] }, children } };
  expect(templateOf(entry, manifests)).toEqual({
    name: 'Column',
    props: { styles: [{ element: 'host', ...width(5) }] },
    children: [
      {
        name: 'Card',
        props: {
          adaptiveStyles: {
            desktop: [
              { element: 'host', ...width(1) },
              { element: 'title', ...width(2) },
            ],
            mobile: [{ element: 'host' }, { element: 'title', ...width(4) }],
          },
        },
      },
      { name: 'Card', props: {} },
    ],
  });
});

test.each([
  ['/Card/assets/img/a b.svg', '/built/Card/assets/img/a%20b.svg'],
  ['/Card/assets/img/gone.svg', 'card.svg'],
  ['/UnbuiltComponent/assets/icon.svg', 'column.svg'],
  ['/site/assets/icon.svg', '/site/assets/icon.svg'],
  [undefined, undefined],
])('the icon %s is %s', (customIcon, url) => {
  const components = {
    Card: { iconUrl: 'card.svg', assets: ['Card/assets/img/a b.svg'] },
    Column: { iconUrl: 'column.svg' },
  };
  expect(entryIcon({ componentName: 'Column', customIcon }, { components }, '/built/')).toBe(url);
});

test('a panel is found under each of its names', () => {
  const groups = [{ label: 'A', components: [] }];
  const files = [{ componentsPanel: groups }, { componentsPanelConfig: groups }, { default: { groups } }];
  expect(files.map(readPanel)).toEqual([groups, groups, groups]);
});
