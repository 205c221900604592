import fc from 'fast-check';
import { layerProps } from './mergeProps';
import { applyDifferences, findDifferences } from './mobileStyles';
import { resolveProps } from './resolveProps';
import { withMobileLists } from './withMobileLists';

const host = (styleAttributes) => [{ element: 'host', styleAttributes }];

/** What a browser makes of a list: for each element, the value that each side ends up with. */
function looks(list) {
  const shown = {};
  for (const { element, classes, styleAttributes } of list ?? []) {
    if (classes) shown[`${element} classes`] = classes;
    for (const [key, value] of Object.entries(styleAttributes ?? {})) {
      if (value == null) continue;
      for (const side of key === 'padding' ? ['paddingTop', 'paddingLeft'] : [key]) shown[`${element} ${side}`] = value;
    }
  }
  return shown;
}

const attributes = (keys) => fc.dictionary(fc.constantFrom(...keys), fc.constantFrom('1px', '2px', null));
const lists = (...keys) =>
  fc.uniqueArray(
    fc.record(
      {
        element: fc.constantFrom('host', 'text'),
        classes: fc.constantFrom('a', 'b'),
        styleAttributes: attributes(keys),
      },
      { requiredKeys: ['element'] },
    ),
    { selector: ({ element }) => element },
  );

test('any whole mobile list looks the same as its differences, whatever the order of shorthands', () => {
  const list = lists('padding', 'paddingTop', 'paddingLeft', 'gap');
  fc.assert(
    fc.property(list, list, (desktop, mobile) => {
      expect(looks(applyDifferences(desktop, findDifferences(desktop, mobile)))).toEqual(looks(mobile));
      expect(findDifferences(desktop, desktop)).toEqual([]);
    }),
    { numRuns: 1000 },
  );
});

test('a visitor’s renderer shows what the editor resolved, also over a manifest’s own mobile list', () => {
  const list = lists('width', 'color', 'gap');
  const optional = fc.option(list, { nil: undefined });
  fc.assert(
    fc.property(optional, optional, optional, list, (defaultDesktop, defaultMobile, desktop, mobileStyles) => {
      const manifest = { name: 'It', props: { adaptiveStyles: { desktop: defaultDesktop, mobile: defaultMobile } } };
      const node = { id: 'it', name: 'It', props: { adaptiveStyles: { desktop }, mobileStyles } };
      const [drawn] = withMobileLists({ shared: {}, views: [node] }, () => manifest).views;
      const onMobile = ({ adaptiveStyles }) => looks(adaptiveStyles.mobile ?? adaptiveStyles.desktop);
      expect(drawn.props).not.toHaveProperty('mobileStyles');
      expect(onMobile(layerProps(drawn, manifest))).toEqual(onMobile(resolveProps(node, manifest)));
    }),
    { numRuns: 1000 },
  );
});

test('a difference wins over desktop, null unsets, and the rest follows', () => {
  const props = {
    adaptiveStyles: { desktop: host({ gap: '14px', width: '720px', padding: '9px', paddingTop: '40px' }) },
    mobileStyles: host({ width: null, padding: '2px' }),
  };
  const { mobile } = resolveProps({ id: 'it', name: 'It', props }, undefined).adaptiveStyles;
  expect(looks(mobile)).toEqual({ 'host gap': '14px', 'host paddingTop': '2px', 'host paddingLeft': '2px' });
});

test('nodes that did not change stay the same objects, so the canvas skips them', () => {
  const styled = { id: 'a', name: 'It', props: { mobileStyles: host({ gap: '1px' }) } };
  const stored = { id: 'b', name: 'It', props: { adaptiveStyles: { mobile: host({ gap: '1px' }) } } };
  const draw = (...children) =>
    withMobileLists({ shared: {}, views: [{ id: 'view', name: 'Box', children }] }, () => undefined).views[0].children;
  const [first, second] = draw(styled, stored);
  expect(first.props).toEqual(stored.props);
  expect(second).toBe(stored);
  expect(draw(styled)[0]).toBe(first);
});
