import { resolveControls, resolveModel } from './resolveModel';

const control = (rest = {}) => ({ type: 'CONTROL', name: 'SIZE', ...rest });
const group = (path, ...children) => ({ type: 'GROUP', propPath: path.split(','), children });
const paths = (model, environment = 'desktop') => resolveControls(model, environment).map(({ path }) => path.join());

test.each([
  [
    'a path of its own',
    control({ propPath: ['styles', '[element=input]', 'params'] }),
    'styles,[element=input],params',
  ],
  ['an element outside a group', control({ element: 'text' }), 'styles,[element=text],styleAttributes'],
  [
    'an element in a group',
    group(
      'adaptiveStyles,desktop',
      control({ element: 'host', elementProp: 'hoverStyleAttributes', elementSubProp: 'color' }),
    ),
    'adaptiveStyles,desktop,[element=host],hoverStyleAttributes,color',
  ],
  ['nested groups', group('content', group('author', control({ propPath: ['name'] }))), 'content,author,name'],
  [
    'a prop among style controls',
    group('adaptiveStyles,desktop', control({ propPath: ['content', 'text'] })),
    'content,text',
  ],
  ['no address', control(), ''],
])('resolves %s', (_, item, path) => {
  expect(paths([item])).toEqual([path]);
});

test('leaves out the groups of the other environment', () => {
  const model = [group('adaptiveStyles,desktop', control()), group('adaptiveStyles', group('mobile', control()))];
  expect(paths(model, 'desktop')).toEqual(['adaptiveStyles,desktop']);
  expect(paths(model, 'mobile')).toEqual(['adaptiveStyles,mobile']);
});

test('keeps sections and separators, and passes a group’s path through them', () => {
  const model = [
    group('content', {
      type: 'SECTION',
      label: 'More',
      children: [{ type: 'SEPARATOR' }, control({ propPath: ['a'] })],
    }),
  ];
  expect(resolveModel(model, 'desktop')).toMatchObject([
    { label: 'More', children: [{ type: 'SEPARATOR' }, { path: ['content', 'a'] }] },
  ]);
});

test('finds no controls in a model of the wrong shape', () => {
  expect([undefined, {}, [null], [{ type: 'GROUP' }]].flatMap((model) => paths(model))).toEqual([]);
});
